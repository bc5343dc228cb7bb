import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";

const COMPARISONS: Record<string, string> = {
  equalTo: "$eq",
  notEqualTo: "$ne",
  lessThan: "$lt",
  lessThanOrEqualTo: "$lte",
  greaterThan: "$gt",
  greaterThanOrEqualTo: "$gte",
};

const point = ({ latitude, longitude }: Values): Values => ({ __type: "GeoPoint", latitude, longitude });

const dollared = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [`$${name}`, value]));

/** One test of a filter in Parse's form. */
export function operatorsOf(test: string, wanted: unknown, encode: (value: unknown) => unknown): Values {
  const list = () => [wanted].flat().map(encode);
  if (Object.hasOwn(COMPARISONS, test)) {
    const operand = encode(wanted);
    // Parse Server on PostgreSQL fails at `$eq` with a date.
    const isMoment = test === "equalTo" && isObject(operand) && operand.__type === "Date";
    return isMoment ? { $gte: operand, $lte: operand } : { [COMPARISONS[test]]: operand };
  }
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
