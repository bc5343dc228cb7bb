import { length, padding } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { icon } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import { variantOf } from "../../dom/look";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { Control, isDisabled } from "./control";

const tick = (color: unknown = "#000"): string =>
  `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24'>` +
  `<path d='m5 12 5 5 9-10' fill='none' stroke='${encodeURIComponent(String(color))}' stroke-width='2.5'/></svg>")`;
const CENTRED: Style = { display: "flex", alignItems: "center" };

export class Checkbox extends Control {
  override readonly outputs = { checked: false };

  protected override defaults(): Values {
    return { width: 32, height: 32, borderStyle: "solid", borderRadius: 3, useIcon: true };
  }

  protected override actingPorts(): string[] {
    return ["checked"];
  }

  protected override isContent(port: string): boolean {
    return port === "checked" || super.isContent(port);
  }

  protected view(values: Values, parent: Direction): View {
    const disabled = isDisabled(values);
    const cursor = disabled ? undefined : "pointer";
    // The real control covers the box and draws nothing but its focus ring.
    const input: View = {
      tag: "input",
      style: { appearance: "none", position: "absolute", inset: 0, width: "100%", height: "100%", margin: 0, cursor },
      attributes: { type: "checkbox", disabled },
    };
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
      parts: [values.useIcon ? icon(values) : undefined, input],
    };
    return {
      tag: "label",
      style: { ...layout({ ...values, sizeMode: "contentSize" }, parent), ...padding(values), ...CENTRED, cursor },
      parts: [box, this.label(values, { marginLeft: length(values.labelSpacing ?? 10) })],
    };
  }

  protected override paint(element: HTMLElement): void {
    const input = element.querySelector("input") as HTMLInputElement;
    input.checked = this.outputs.checked;
    input.style.backgroundImage = input.checked && this.isPlain() ? tick(this.get("borderColor")) : "";
    input.onchange = () => {
      this.change(input.checked);
      this.pulse("onChange");
      this.app.flush();
    };
  }

  /** A box with a border that was given no look for being checked gets a tick, or nothing would show. */
  private isPlain(): boolean {
    const hasLook = [this.plan.spec, variantOf(this)].some((look) => look?.states?.checked);
    const isWired = this.plan.incoming.some(({ input }) => /color|opacity|icon/i.test(input));
    return !hasLook && !isWired && !this.get("iconIconSource") && this.get("borderStyle") !== "none";
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "checked") this.change(!!value);
  }

  protected override trigger(port: string): void {
    super.trigger(port);
    if (port === "check" || port === "uncheck") this.change(port === "check");
  }

  private change(checked: boolean): void {
    if (this.sendChange("checked", checked)) this.invalidate();
  }
}
