import type { Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { Row } from "../backend";
import { type Filter, literal } from "../filter";
import type { Codec } from "./codec";
import { pointer } from "./json";
import { operatorsOf } from "./operators";

const ANCHORS: Record<string, [start: string, end: string] | undefined> = {
  contains: ["", ""],
  startsWith: ["^", ""],
  endsWith: ["", "$"],
};

const idOf = (value: unknown): unknown => (value instanceof Row ? value.id : value);

/** A filter in Parse's form. Tests without a value are left out. */
export function whereOf(codec: Codec, table: string, filter: Filter | undefined): Values {
  const clause = ([key, tests]: [string, unknown]): Values => {
    if (tests === undefined) return {};
    if ((key === "and" || key === "or") && Array.isArray(tests)) {
      return joined(
        `$${key}`,
        tests.map((inner) => whereOf(codec, table, inner)),
      );
    }
    if (key === "idEqualTo") return { objectId: { $eq: idOf(tests) } };
    if (key === "idContainedIn") return { objectId: { $in: [tests].flat().map(idOf) } };
    if (!isObject(tests)) throw new Error(`The filter on “${key}” needs a test, as in {${key}: {equalTo: …}}.`);
    if (key === "relatedTo") {
      const className = tests.className ?? (tests.id instanceof Row ? tests.id.table : undefined);
      if (!className) throw new Error("The filter “relatedTo” needs the className of the record with the relation.");
      return { $relatedTo: { object: pointer(String(className), idOf(tests.id)), key: tests.key } };
    }
    const operators = Object.entries(mapValues(tests, (wanted) => wanted))
      .filter(([test]) => test !== "options" || tests.matchesRegex !== undefined)
      .filter(([test]) => !ANCHORS[test])
      .map(([test, wanted]) => operatorsOf(test, wanted, (value) => codec.value(table, key, value)));
    // A field can have only one pattern, so each test of text is a clause of its own.
    const patterns = Object.entries(tests).flatMap(([test, wanted]): Values[] => {
      const $regex = wanted === undefined ? undefined : ANCHORS[test]?.join(literal(String(wanted ?? "")));
      return $regex === undefined ? [] : [{ [key]: { $regex, $options: "i" } }];
    });
    return joined("$and", [operators.length ? { [key]: Object.assign({}, ...operators) } : {}, ...patterns]);
  };
  return joined("$and", Object.entries(filter ?? {}).map(clause));
}

function joined(combinator: string, clauses: Values[]): Values {
  const given = clauses.filter((one) => Object.keys(one).length);
  return given.length > 1 ? { [combinator]: given } : (given[0] ?? {});
}
