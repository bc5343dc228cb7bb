import { padding, text } from "../../dom/css";
import { type Direction, layout } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

/** A bare column or row of controls. */
export class Flow extends Visual {
  protected override direction(): Direction {
    return text(this.get("flexDirection")) ?? "column";
  }

  protected view(values: Values, parent: Direction): View {
    const flexDirection = values.flexDirection === "row" ? "row" : "column";
    return {
      tag: "div",
      style: { ...layout(values, parent), ...padding(values), display: "flex", flexDirection },
      attributes: { role: "group" },
    };
  }
}
