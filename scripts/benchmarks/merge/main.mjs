// Compares and merges projects of growing size. The time for each node may grow by half from the smallest to the largest.
import { median, report } from "../report.mjs";
import { inWindow } from "../window.mjs";

const SIZES = [2500, 5000, 10_000, 20_000];
const figure = report("Merge");
const times = inWindow("dev.soba.app.versioning.MergeBench", SIZES.map(String), ["-Xms1g"]);
const [smallest, largest] = [SIZES[0], SIZES.at(-1)];

for (const [work, title] of Object.entries({ diff: "Diff", merge: "Merge" })) {
  const at = (size) => median(times[size][work]);
  const detail = SIZES.map((size) => `${at(size).toFixed(0)} ms`).join(", ");
  figure(`${title} per node, 20,000 beside 2,500`, at(largest) / largest / (at(smallest) / smallest), "×", 1.5, detail);
  figure(`${title} of 20,000, beside reading the file`, at(largest) / median(times[largest].read), "×");
}
figure("Conflicts at 20,000 nodes", times[largest].conflicts, "");
