import { padding, text } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { iconBeside } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import { typography } from "../../dom/typography";
import type { View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { Control, cursor, isDisabled } from "./control";

export class Button extends Control {
  protected override defaults(): Values {
    return {
      useLabel: true,
      label: "Label",
      backgroundColor: "#000",
      paddingTop: 5,
      paddingRight: 20,
      paddingBottom: 5,
      paddingLeft: 20,
    };
  }

  protected view(values: Values, parent: Direction): View {
    const font = typography(values, this.app);
    return {
      tag: "button",
      style: {
        ...layout(values, parent),
        ...decoration(values),
        ...padding(values),
        ...font,
        color: font.color ?? "#fff",
        display: "flex",
        alignItems: "center",
        justifyContent: "center",
        cursor: cursor(values),
      },
      attributes: { type: "button", disabled: isDisabled(values), "data-soba": true },
      parts: [iconBeside(values, !!values.useLabel), values.useLabel ? text(values.label) : undefined],
    };
  }
}
