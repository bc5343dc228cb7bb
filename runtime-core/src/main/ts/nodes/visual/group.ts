import { elementName, length, padding, text } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { type Direction, layout } from "../../dom/layout";
import type { Style, View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export const scrollsSideways = (direction: unknown, wrap: unknown = "nowrap"): boolean =>
  (direction === "row") === (wrap === "nowrap");

function overflow(values: Values): Style {
  if (!values.scrollEnabled || values.flexDirection === "none") return values.clip ? { overflow: "hidden" } : {};
  return { overflow: scrollsSideways(values.flexDirection, values.flexWrap) ? "auto hidden" : "hidden auto" };
}

export class Group extends Visual {
  protected override defaults(): Values {
    return { sizeMode: "explicit", flexDirection: "column", alignItems: "flex-start" };
  }

  protected override direction(): Direction {
    return text(this.get("flexDirection"));
  }

  protected view(values: Values, parent: Direction): View {
    const style: Style = {
      ...layout(values, parent),
      ...decoration(values),
      ...padding(values),
      ...overflow(values),
      display: "flex",
      flexDirection: values.flexDirection === "row" ? "row" : "column",
      rowGap: length(values.rowGap),
      columnGap: length(values.columnGap),
    };
    for (const port of ["alignItems", "justifyContent", "flexWrap", "alignContent"]) style[port] = text(values[port]);
    return { tag: elementName(values), style };
  }
}
