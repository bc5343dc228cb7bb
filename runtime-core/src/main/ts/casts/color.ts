import type { Cast } from "../engine/plan";

/** The name of a colour style becomes its colour. */
export const color: Cast = (value, { spec: { colors = {} } }) =>
  typeof value === "string" && Object.hasOwn(colors, value) ? colors[value] : value;
