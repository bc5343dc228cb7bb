import { mixColors, mixNumbers } from "../animation/tween";
import { Node } from "../engine/node";
import { numbered } from "./numbered";

export const clamp = (value: number, lowest: number, highest: number): number =>
  Math.max(lowest, Math.min(highest, value));

export class NumberRemapper extends Node {
  override readonly outputs = { remappedValue: 0 };

  protected override receive(): void {
    this.defer(this.remap);
  }

  private remap(): void {
    const number = (port: string, unset = 0) => Number(this.inputs[port] ?? unset);
    const span = number("maxInputValue") - number("minInputValue");
    const share = span ? (number("inputValue") - number("minInputValue")) / span : 0;
    const progress = (this.inputs.clamp ?? true) ? clamp(share, 0, 1) : share;
    this.send("remappedValue", mixNumbers(number("minOutputValue"), number("maxOutputValue", 1), progress));
  }
}

const BLACK = "#000000";

export class ColorBlend extends Node {
  protected override receive(): void {
    this.defer(this.blend);
  }

  private blend(): void {
    const colors = numbered("color", this.inputs);
    const position = clamp(Number(this.inputs.blendValue) || 0, 0, colors.length - 1);
    const index = Math.floor(position);
    const color = (at: number) => String(colors[at] ?? BLACK);
    const mixed = position === index ? color(index) : mixColors(color(index), color(index + 1), position - index);
    this.send("result", mixed.replace(/^(#.{6})ff$/, "$1"));
  }
}
