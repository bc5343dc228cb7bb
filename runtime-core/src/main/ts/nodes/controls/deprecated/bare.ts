import { padding } from "../../../dom/css";
import { decoration } from "../../../dom/decoration";
import { type Direction, layout } from "../../../dom/layout";
import type { Style } from "../../../dom/view";
import type { Values } from "../../../engine/spec";

/** A deprecated control is one element, which has the whole box to itself. */
export function bare(values: Values, parent: Direction): Style {
  const box = { ...layout(values, parent), ...decoration(values), ...padding(values) };
  return { margin: 0, ...box };
}
