import os from "node:os";

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Prints one line for each figure. One above its limit, or below `limit.least`, makes the run fail. */
export function report(title) {
  console.log(
    `${title}: ${os.availableParallelism()} cores of ${os.cpus()[0].model}, load ${os.loadavg()[0].toFixed(1)}`,
  );
  return (measure, value, unit, limit, detail = "") => {
    const holds = limit === undefined || (limit.least ? value >= limit.least : value <= limit);
    const verdict =
      limit === undefined ? "" : `${holds ? "meets " : "MISSES"} ${limit.least ? `≥ ${limit.least}` : `≤ ${limit}`}`;
    if (!holds) process.exitCode = 1;
    const figure = `${value.toFixed(2)} ${unit}`;
    console.log(`  ${measure.padEnd(44)}${figure.padStart(12)}  ${verdict.padEnd(14)}${detail}`);
  };
}
