import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { Row } from "../backend";
import type { Filter } from "../filter";
import { type Codec, mapValues, pointer } from "./codec";

const COMPARISONS: Record<string, string> = {
  equalTo: "$eq",
  notEqualTo: "$ne",
  lessThan: "$lt",
  lessThanOrEqualTo: "$lte",
  greaterThan: "$gt",
  greaterThanOrEqualTo: "$gte",
};

const idOf = (value: unknown): unknown => (value instanceof Row ? value.id : value);

const point = ({ latitude, longitude }: Values): Values => ({ __type: "GeoPoint", latitude, longitude });

const dollared = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`$${name}`, value]));

function operatorsOf(test: string, wanted: unknown, encode: (value: unknown) => unknown): Values {
  const list = () => [wanted].flat().map(encode);
  if (Object.hasOwn(COMPARISONS, test)) return { [COMPARISONS[test]]: encode(wanted) };
  switch (test) {
    case "exists":
      return { $exists: !!wanted };
    case "containedIn":
      return { $in: list() };
    case "notContainedIn":
      return { $nin: list() };
    case "pointsTo":
      return Array.isArray(wanted) ? { $in: list() } : { $eq: encode(wanted) };
    case "matchesRegex":
      return { $regex: wanted };
    case "options":
      return { $options: wanted };
    case "text": {
      const search = isObject(wanted) ? wanted.search : wanted;
      return { $text: { $search: dollared(isObject(search) ? search : { term: search }) } };
    }
    case "nearSphere": {
      const { latitude, longitude, ...distances } = wanted as Values;
      return { $nearSphere: point({ latitude, longitude }), ...dollared(distances) };
    }
    case "withinBox":
      return { $within: { $box: (wanted as Values[]).map(point) } };
    case "withinPolygon":
      return { $geoWithin: { $polygon: (wanted as Values[]).map(point) } };
    default:
      throw new Error(`A filter has no test “${test}”. Use one such as equalTo, lessThan or containedIn.`);
  }
}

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
      .map(([test, wanted]) => operatorsOf(test, wanted, (value) => codec.value(table, key, value)));
    return operators.length ? { [key]: Object.assign({}, ...operators) } : {};
  };
  return joined("$and", Object.entries(filter ?? {}).map(clause));
}

function joined(combinator: string, clauses: Values[]): Values {
  const given = clauses.filter((one) => Object.keys(one).length);
  return given.length > 1 ? { [combinator]: given } : (given[0] ?? {});
}
