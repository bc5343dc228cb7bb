import { length, padding } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { iconBeside } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { Control } from "./control";

/** A control in a box with a border and an icon, under its label. */
export abstract class Framed<Field extends HTMLElement> extends Control<Field> {
  protected frame(values: Values, parent: Direction, ...inside: View[]): View {
    const outer: Style = { ...layout(values, parent), display: "flex", flexDirection: "column" };
    const box: Style = {
      ...decoration(values),
      ...padding(values),
      display: "flex",
      alignItems: "center",
      flexGrow: 1,
    };
    // A fixed height is that of the box alone, and the label comes on top.
    if (values.useLabel && !String(outer.height).includes("%")) {
      box.height = outer.height;
      outer.height = undefined;
    } else {
      box.minHeight = 0;
    }
    return {
      tag: "label",
      style: outer,
      parts: [
        this.label(values, { marginBottom: length(values.labelSpacing ?? 10) }),
        { tag: "span", style: box, parts: [iconBeside(values, true), ...inside] },
      ],
    };
  }
}
