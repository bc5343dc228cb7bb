// Brings a filter into a form that means the same on every service: what it means on the local backend.
import { isObject } from "../../engine/values";
import { type Filter, literal } from "../filter";
import type { Service } from "./service";
import { isText, type Table } from "./table";

/** No value is null, and no test passes an empty field, except `exists: false`. */
export interface Test {
  field: string;
  test: string;
  value: unknown;
  options?: unknown;
}

export interface Group {
  any: boolean;
  parts: Condition[];
}

export type Condition = Test | Group;

export const NEVER: Group = { any: true, parts: [] };
export const ALWAYS: Group = { any: false, parts: [] };
export const TEXT_TESTS = ["contains", "startsWith", "endsWith"];

const ORDERED = /^(less|greater)Than(OrEqualTo)?$/;
const LITERAL = /^(\^?)((?:[^\\^$.*+?()[\]{}|]|\\[^\w])*)(\$?)$/;
const MAX_DEPTH = 20;

export function group(any: boolean, given: Condition[]): Condition {
  const [deciding, neutral] = any ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  const parts = given.filter((part) => part !== neutral);
  return parts.includes(deciding) ? deciding : parts.length > 1 ? { any, parts } : (parts[0] ?? neutral);
}

export function conditionOf(filter: Filter | undefined, table: Table, service: Service, depth = 0): Condition {
  if (depth > MAX_DEPTH) throw new Error(`A filter can have at most ${MAX_DEPTH} levels.`);
  const on = (field: string, test: string, value: unknown, options?: unknown) =>
    value === undefined ? ALWAYS : testOf({ field, test, value, options }, table, service);
  const part = ([key, tests]: [string, unknown]): Condition => {
    if (tests === undefined) return ALWAYS;
    if ((key === "and" || key === "or") && Array.isArray(tests)) {
      // As on the local backend, a part whose values are all missing is left out, also of an “or”.
      const given = tests.filter(hasValue).map((inner) => conditionOf(inner, table, service, depth + 1));
      return given.length ? group(key === "or", given) : ALWAYS;
    }
    if (key === "idEqualTo" || key === "idContainedIn") return on(table.key, "containedIn", tests);
    if (!isObject(tests)) throw new Error(`The filter on “${key}” needs a test, as in {${key}: {equalTo: …}}.`);
    if (key === "relatedTo") return { field: "", test: key, value: tests };
    const { options, ...others } = tests;
    return group(
      false,
      Object.entries(others).map(([test, value]) => on(table.nameOf(key), test, value, options)),
    );
  };
  return group(false, Object.entries(filter ?? {}).map(part));
}

const hasValue = (filter: Filter | undefined): boolean =>
  Object.entries(filter ?? {}).some(([key, tests]) =>
    Array.isArray(tests) && (key === "and" || key === "or")
      ? tests.some(hasValue)
      : isObject(tests) && !Array.isArray(tests)
        ? Object.entries(tests).some(([test, value]) => test !== "options" && value !== undefined)
        : tests !== undefined,
  );

function testOf(given: Test, table: Table, service: Service): Condition {
  const { field, test, value } = given;
  const model = table.field(field);
  const blank = service.blankOf?.(model);
  const neverEmpty = blank !== undefined || field === table.key;
  const exists = (wanted: boolean): Condition => {
    if (blank === "") return { field, test: wanted ? "notEqualTo" : "equalTo", value: "" };
    return neverEmpty ? (wanted ? ALWAYS : NEVER) : { field, test: "exists", value: wanted };
  };
  if (test === "exists") return exists(!!value);

  const isNegative = test === "notEqualTo" || test === "notContainedIn";
  if (isNegative || test === "equalTo" || test === "containedIn" || test === "pointsTo") {
    const all = [value].flat().map((one) => table.cast(field, one ?? null));
    const values = all.filter((one) => one !== null);
    const [one, many] = isNegative ? ["notEqualTo", "notContainedIn"] : ["equalTo", "containedIn"];
    const listed = values.length > 1 ? { field, test: many, value: values } : { field, test: one, value: values[0] };
    const parts = values.length ? [listed] : [];
    if (values.length < all.length) return group(!isNegative, [...parts, exists(isNegative)]);
    if (!isNegative) return parts[0] ?? NEVER;
    return values.length ? group(true, [listed, neverEmpty ? NEVER : exists(false)]) : ALWAYS;
  }
  if (ORDERED.test(test)) {
    const bound = table.cast(field, value);
    return bound === null ? NEVER : { field, test, value: bound };
  }

  const [, start, plain, end] = (test === "matchesRegex" && given.options === "i" && LITERAL.exec(`${value}`)) || [];
  if (plain !== undefined && !(start && end)) {
    const simpler = start ? "startsWith" : end ? "endsWith" : "contains";
    return testOf({ field, test: simpler, value: plain.replace(/\\(.)/gs, "$1") }, table, service);
  }
  if (!TEXT_TESTS.includes(test)) return given;
  const text = String(value ?? "");
  return text ? { field, test, value: text } : isText(model) && neverEmpty ? ALWAYS : exists(true);
}

/** A pattern that needs no flag, since some databases ignore the case of ASCII letters only. */
export function patternOf({ test, value }: Test): string {
  const letters = [...String(value)].map((letter) => {
    const cases = [...new Set([letter, letter.toLowerCase(), letter.toUpperCase()])].filter((one) => !one[1]);
    return cases.length > 1 ? `[${cases.join("")}]` : literal(letter);
  });
  return `${test === "startsWith" ? "^" : ""}${letters.join("")}${test === "endsWith" ? "$" : ""}`;
}
