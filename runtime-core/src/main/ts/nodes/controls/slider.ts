import { Settling } from "../../animation/pace";
import { amount, clamp, length, padding } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { type Direction, layout } from "../../dom/layout";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";
import { COVER, Control, cursor, isDisabled } from "./control";

/** The look of the track or the thumb, whose ports are a box's with a prefix: `thumbBorderWidth`. */
function partStyle(part: string, values: Values): Style {
  const ports = Object.entries(prefixed(part, values)).map(([name, value]) => [
    name[0].toLowerCase() + name.slice(1),
    value,
  ]);
  const own: Values = Object.fromEntries(ports);
  return { ...decoration({ borderWidth: 0, backgroundColor: own.color, ...own }), height: length(own.height) };
}

export class Slider extends Control {
  protected override ownLook = true;
  private readonly settling = new Settling(this.app, () => this.sendChange("deferredValue", this.outputs.value));
  /** What was asked for. It may lie outside limits that have yet to arrive. */
  private wanted: unknown;

  protected override defaults(): Values {
    return {
      sizeMode: "contentHeight",
      thumbWidth: 16,
      thumbHeight: 16,
      thumbColor: "#000",
      trackHeight: 6,
      trackColor: "#f0f0f0",
      trackActiveColor: "#f0f0f0",
    };
  }

  protected override actingPorts(): string[] {
    return ["value", "min", "max"];
  }

  override start(): void {
    super.start();
    this.defer(this.publishAtOnce);
  }

  private range(): { min: number; max: number; value: number; share: number } {
    const min = amount(this.get("min"));
    const max = amount(this.get("max"), 100);
    const value = clamp(amount(this.wanted, min), min, max);
    return { min, max, value, share: max > min ? (value - min) / (max - min) : 0 };
  }

  protected view(values: Values, parent: Direction): View {
    const { min, max, share } = this.range();
    const width = length(values.thumbWidth);
    const left = `(100% - ${width}) * ${share}`;
    const split = `calc(${left} + ${width} / 2)`;
    const backgroundImage = `linear-gradient(to right,${values.trackActiveColor} ${split},${values.trackColor} ${split})`;
    const track = { ...partStyle("track", values), backgroundColor: undefined, backgroundImage };
    return {
      tag: "div",
      style: { ...layout(values, parent), ...padding(values), display: "flex", alignItems: "center" },
      parts: [
        {
          tag: "span",
          style: {
            ...track,
            position: "absolute",
            left: length(values.paddingLeft ?? 0),
            right: length(values.paddingRight ?? 0),
          },
        },
        { tag: "span", style: { ...partStyle("thumb", values), position: "relative", width, left: `calc(${left})` } },
        {
          tag: "input",
          style: { ...COVER, opacity: 0, cursor: cursor(values) },
          attributes: {
            type: "range",
            min,
            max,
            step: amount(values.step, 1) || "any",
            disabled: isDisabled(values),
            "aria-label": values.description,
            "data-soba-ring": !this.hasLookFor("focused"),
          },
        },
      ],
    };
  }

  protected override paint(): void {
    const input = this.field() as HTMLInputElement;
    input.value = String(this.range().value);
    input.oninput = () => {
      this.wanted = input.value;
      this.publish();
      this.invalidate();
      if (this.hasReceivers("deferredValue")) this.settling.restart();
      this.announce("onChange");
    };
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "value") this.wanted = value;
    if (this.actingPorts().includes(port)) this.defer(this.publishAtOnce);
  }

  private publish(): void {
    const { value, share } = this.range();
    this.sendChange("value", value);
    this.sendChange("immediateValue", value);
    this.sendChange("valuePercent", Math.floor(share * 100 + 1e-9));
  }

  private publishAtOnce(): void {
    this.publish();
    this.sendChange("deferredValue", this.outputs.value);
  }
}
