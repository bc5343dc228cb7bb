import { padding } from "../../dom/css";
import { icon } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export class Icon extends Visual {
  protected view(values: Values, parent: Direction): View {
    return {
      tag: "div",
      style: { ...layout(values, parent), ...padding(values), lineHeight: 0 },
      parts: [icon(values)],
    };
  }
}
