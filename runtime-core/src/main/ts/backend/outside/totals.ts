// Few services can sum, so totals are worked out from the records.
import type { Row } from "../backend";

const sum = (values: unknown[]): number => values.reduce((total: number, value) => total + Number(value), 0);

const extreme = (isBeyond: (a: number, b: number) => boolean) => (values: unknown[]) =>
  values.reduce((best, value) => (isBeyond(value as number, best as number) ? value : best), values[0] ?? null);

const OPERATIONS: Record<string, ((values: unknown[]) => unknown) | undefined> = {
  avg: (values) => (values.length ? sum(values) / values.length : null),
  sum,
  min: extreme((a, b) => a < b),
  max: extreme((a, b) => a > b),
  distinct: (values) => [...new Map(values.flat().map((value) => [JSON.stringify(value), value])).values()],
};

export function totalOf(rows: Row[], operation: string, field: string): unknown {
  const work = OPERATIONS[operation];
  if (!work) throw new Error(`A total needs one of ${Object.keys(OPERATIONS).join(", ")}.`);
  return work(rows.map(({ fields }) => fields?.[field] ?? null).filter((value) => value !== null));
}
