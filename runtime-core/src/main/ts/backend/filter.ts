import { Model } from "../data/model";
import type { Values } from "../engine/spec";
import { isObject } from "../engine/values";

/** As scripts write it: `and`, `or`, `idEqualTo`, `idContainedIn`, `relatedTo`, or a field with its tests. */
export type Filter = Values;

/** What the visual builder writes. */
export interface Rule {
  combinator?: string;
  rules?: Rule[];
  property?: string;
  operator?: string;
  value?: unknown;
  input?: string;
  relatedTo?: string;
  relationProperty?: string;
}

const TESTS: Record<string, string> = {
  "equal to": "equalTo",
  "not equal to": "notEqualTo",
  "greater than": "greaterThan",
  "greater than or equal to": "greaterThanOrEqualTo",
  "less than": "lessThan",
  "less than or equal to": "lessThanOrEqualTo",
  "points to": "pointsTo",
  "start with": "startsWith",
  "end with": "endsWith",
  "one of": "containedIn",
  "none of": "notContainedIn",
};

/** A rule without a value is left out. */
export function filterOf(rule: Rule | undefined, inputs: Values): Filter | undefined {
  if (!rule) return undefined;
  const { rules, property, operator = "", input } = rule;
  if (rules) {
    const parts = rules.map((inner) => filterOf(inner, inputs)).filter((part) => part !== undefined);
    return parts.length > 1 ? { [rule.combinator === "or" ? "or" : "and"]: parts } : parts[0];
  }
  if (property && operator.endsWith("exist")) return { [property]: { exists: operator === "exist" } };
  const value = input === undefined ? rule.value : inputs[input];
  if (value === undefined) return undefined;
  if (operator === "related to") {
    return { relatedTo: { id: value, key: rule.relationProperty, className: rule.relatedTo } };
  }
  if (!property) return undefined;
  if (operator === "contain") return { [property]: { matchesRegex: patternOf(String(value ?? "")), options: "i" } };
  if (operator.endsWith(" of")) return { [property]: { [TESTS[operator]]: listOf(value) } };
  return operator in TESTS ? { [property]: { [TESTS[operator]]: value } } : undefined;
}

/** Text is a list with commas between its items. */
const listOf = (value: unknown): unknown[] =>
  typeof value === "string"
    ? value
        .split(",")
        .map((item) => item.trim())
        .filter(Boolean)
    : [value].flat();

/** A pattern that finds the text as it stands. */
export const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** Passes the records that have each word in one of the fields. */
export function searchOf(text: unknown, fields: string[]): Filter | undefined {
  const words = String(text ?? "")
    .split(/\s+/)
    .filter(Boolean);
  if (words.length && !fields.length) throw new Error("Search needs a table whose text fields are in the schema.");
  return words.length
    ? { and: words.map((word) => ({ or: fields.map((field) => ({ [field]: { contains: word } })) })) }
    : undefined;
}

/** What is typed into a search field and is no valid pattern, such as "c++", is looked for as it stands. */
function patternOf(text: string): string {
  try {
    new RegExp(text);
    return text;
  } catch {
    return literal(text);
  }
}

export const sortOf = (orders: unknown): string[] =>
  ((orders ?? []) as { property?: string; order?: string }[])
    .filter(({ property }) => property)
    .map(({ property, order }) => (order === "descending" ? "-" : "") + property);

const ISO_TIME = /^\d{4}-\d\d-\d\dT/;

/** Dates compare by their time and records by their id. Text beside a number is left to JavaScript's coercion. */
function comparable(value: unknown, other?: unknown): number {
  if (value instanceof Model) return comparable(value.id);
  const isTime = typeof value === "string" && (other instanceof Date || ISO_TIME.test(value));
  return (value instanceof Date || isTime ? new Date(value).getTime() : value) as number;
}

const isSet = (value: unknown): boolean => value !== undefined && value !== null;

const equal = (field: unknown, wanted: unknown): boolean =>
  // biome-ignore lint/suspicious/noDoubleEquals: "5" from a text field equals 5 here
  [field].flat().some((one) => comparable(one, wanted) == comparable(wanted, one));

const among = (field: unknown, wanted: unknown): boolean => [wanted].flat().some((one) => equal(field, one));

const ordered = (holds: (field: number, wanted: number) => boolean) => (field: unknown, wanted: unknown) =>
  isSet(field) && holds(comparable(field, wanted), comparable(wanted, field));

const inText = (method: "includes" | "startsWith" | "endsWith") => (field: unknown, wanted: unknown) =>
  [field].flat().some(
    (one) =>
      isSet(one) &&
      String(one)
        .toLowerCase()
        [method](String(wanted ?? "").toLowerCase()),
  );

const CHECKS: Record<string, (field: unknown, wanted: unknown, tests: Values) => boolean> = {
  equalTo: equal,
  notEqualTo: (field, wanted) => !equal(field, wanted),
  lessThan: ordered((field, wanted) => field < wanted),
  lessThanOrEqualTo: ordered((field, wanted) => field <= wanted),
  greaterThan: ordered((field, wanted) => field > wanted),
  greaterThanOrEqualTo: ordered((field, wanted) => field >= wanted),
  exists: (field, wanted) => isSet(field) === !!wanted,
  containedIn: among,
  notContainedIn: (field, wanted) => !among(field, wanted),
  pointsTo: among,
  contains: inText("includes"),
  startsWith: inText("startsWith"),
  endsWith: inText("endsWith"),
  matchesRegex: (field, wanted, { options }) =>
    new RegExp(wanted as string, String(options ?? "").replace(/[^ims]/g, "")).test(String(field ?? "")),
  options: () => true,
};

/** Undefined where only the backend can tell, as with relations and distances. */
type Verdict = boolean | undefined;

const decided = (verdicts: Verdict[], deciding: boolean): Verdict =>
  verdicts.includes(deciding) ? deciding : verdicts.includes(undefined) ? undefined : !deciding;

const fieldOf = (record: Model, name: string): unknown => (name === "objectId" ? record.id : record.get(name));

export function matches(record: Model, filter: Filter = {}): Verdict {
  const verdictOn = ([key, tests]: [string, unknown]): Verdict[] => {
    if (tests === undefined) return [];
    if ((key === "and" || key === "or") && Array.isArray(tests)) {
      const verdicts = tests.map((inner) => matches(record, inner));
      return tests.length ? [decided(verdicts, key === "or")] : [];
    }
    if (key === "idEqualTo" || key === "idContainedIn") return [among(record.id, tests)];
    if (key === "relatedTo" || !isObject(tests)) return [undefined];
    return Object.entries(tests).map(
      ([test, wanted]) => wanted === undefined || CHECKS[test]?.(fieldOf(record, key), wanted, tests),
    );
  };
  return decided(Object.entries(filter).flatMap(verdictOn), false);
}

/** Empty fields come first. */
export function compareBy(sort: string[], a: Model, b: Model): number {
  for (const key of sort) {
    const [first, second] = [a, b].map((record) => comparable(fieldOf(record, key.replace(/^-/, ""))));
    const sign = Number(isSet(first)) - Number(isSet(second)) || (first < second ? -1 : first > second ? 1 : 0);
    if (sign) return key.startsWith("-") ? -sign : sign;
  }
  return 0;
}
