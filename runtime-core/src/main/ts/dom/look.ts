import type { Node } from "../engine/node";
import type { Look, Values } from "../engine/spec";
import { isObject } from "../engine/values";

export function variantOf({ app, plan: { spec }, inputs }: Node): Look | undefined {
  const variants = app.spec.variants?.[spec.type];
  return variants?.[String(inputs.variant ?? spec.variant ?? "")] ?? variants?.[""];
}

/** The parameter sets that apply to a node, the weakest first. */
export function layers(node: Node, states: string[], breakpoint = ""): (Values | undefined)[] {
  return [variantOf(node), node.plan.spec].flatMap((look) => [
    look?.parameters,
    look?.breakpoints?.[breakpoint],
    ...states.map((state) => look?.states?.[state]),
    ...states.map((state) => look?.states?.[`${state}:${breakpoint}`]),
  ]);
}

/** Objects merge key by key, and a bare number keeps the unit that it lands on. */
export function overlay(under: unknown, over: unknown): unknown {
  if (!isObject(under)) return over;
  if (isObject(over)) return over.constructor === Object ? { ...under, ...over } : over;
  return "unit" in under && isNumeric(over) ? { ...under, value: Number(over) } : over;
}

export function flatten(stack: (Values | undefined)[]): Values {
  const values: Values = {};
  for (const layer of stack) {
    for (const port in layer) if (layer[port] !== undefined) values[port] = overlay(values[port], layer[port]);
  }
  return values;
}

export const isNumeric = (value: unknown): boolean =>
  typeof value === "number" || (typeof value === "string" && value.trim() !== "" && !Number.isNaN(Number(value)));
