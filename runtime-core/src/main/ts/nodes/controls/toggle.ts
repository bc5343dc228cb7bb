import { length, padding } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { icon } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { COVER, Control, cursor, isDisabled } from "./control";

const CENTRED: Style = { display: "flex", alignItems: "center" };

/** A small box that is checked or not, with its label beside it. */
export abstract class Toggle extends Control {
  override readonly outputs = { checked: false };
  protected abstract readonly inputType: string;
  /** The SVG that shows being checked when the designer has given that no look. */
  protected abstract readonly mark: string;

  /** The user has checked or unchecked the control. */
  protected abstract toggled(checked: boolean): void;

  /** Hook: a part that lies behind the icon. */
  protected filling(_values: Values): View | undefined {
    return undefined;
  }

  protected override defaults(): Values {
    return { width: 32, height: 32, borderStyle: "solid", borderRadius: 3, useIcon: true };
  }

  protected view(values: Values, parent: Direction): View {
    const box: View = {
      tag: "span",
      style: {
        ...decoration(values),
        ...CENTRED,
        justifyContent: "center",
        position: "relative",
        flexShrink: 0,
        width: length(values.width),
        height: length(values.height),
      },
      parts: [
        this.filling(values),
        values.useIcon ? icon(values, { position: "relative" }) : undefined,
        // The real control draws nothing but its focus ring.
        this.input(values, { ...COVER, borderRadius: "inherit" }),
      ],
    };
    return {
      tag: "label",
      style: {
        ...layout({ ...values, sizeMode: "contentSize" }, parent),
        ...padding(values),
        ...CENTRED,
        cursor: cursor(values),
      },
      parts: [box, this.label(values, { marginLeft: length(values.labelSpacing ?? 10) })],
    };
  }

  protected input(values: Values, style: Style): View {
    return {
      tag: "input",
      style: { appearance: "none", cursor: cursor(values), ...style },
      attributes: { type: this.inputType, disabled: isDisabled(values) },
    };
  }

  protected override paint(): void {
    const input = this.field() as HTMLInputElement;
    input.checked = this.outputs.checked;
    input.style.backgroundImage = input.checked && this.isPlain() ? this.markImage() : "";
    input.onchange = () => this.toggled(input.checked);
  }

  private markImage(): string {
    const color = encodeURIComponent(String(this.get("borderColor") ?? "#000"));
    return `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' color='${color}'>${this.mark}</svg>")`;
  }

  /** Whether the box has a border, and nothing else would show that it is checked. */
  protected isPlain(): boolean {
    const isWired = this.plan.incoming.some(({ input }) => /color|opacity|icon/i.test(input));
    return !this.hasLookFor("checked") && !isWired && !this.get("iconIconSource") && this.get("borderStyle") !== "none";
  }

  protected change(checked: boolean): void {
    if (this.sendChange("checked", checked)) this.invalidate();
  }
}
