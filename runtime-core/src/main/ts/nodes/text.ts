import { freshId } from "../data/model";
import { Node } from "../engine/node";
import { numbered } from "./numbered";

export class BooleanToString extends Node {
  override readonly outputs = { currentValue: "" };
  private selector?: unknown;

  protected override receive(): void {
    this.defer(this.choose);
  }

  private choose(): void {
    const { input, trueString = "", falseString = "" } = this.inputs;
    this.sendChange("currentValue", input ? trueString : falseString);
    if (input !== this.selector) this.pulse("inputChanged");
    this.selector = input;
  }
}

const twoDigits = (number: number): string => String(number).padStart(2, "0");

const DATE_PARTS: Record<string, (date: Date) => string> = {
  "{year}": (date) => String(date.getFullYear()),
  "{yearShort}": (date) => twoDigits(date.getFullYear() % 100),
  "{month}": (date) => twoDigits(date.getMonth() + 1),
  "{monthShort}": (date) => date.toDateString().slice(4, 7),
  "{date}": (date) => twoDigits(date.getDate()),
  "{hours}": (date) => twoDigits(date.getHours()),
  "{minutes}": (date) => twoDigits(date.getMinutes()),
  "{seconds}": (date) => twoDigits(date.getSeconds()),
};

export class DateToString extends Node {
  protected override receive(): void {
    if (this.inputs.input !== undefined) this.defer(this.format);
  }

  private format(): void {
    const { input, formatString = "{year}-{month}-{date}" } = this.inputs;
    const date = new Date((input ?? Number.NaN) as Date);
    const valid = !Number.isNaN(date.getTime());
    const fill = (part: string) => DATE_PARTS[part]?.(date) ?? part;
    this.send("currentValue", valid ? String(formatString).replace(/\{\w+\}/g, fill) : "");
    if (!valid) this.pulse("onError");
    this.pulse("inputChanged");
  }
}

export class StringMapper extends Node {
  protected override receive(): void {
    this.defer(this.map);
  }

  private map(): void {
    const { inputs } = this;
    const matches = (known: unknown) => known !== undefined && String(known) === String(inputs.inputString);
    const index = numbered("input", inputs).findIndex(matches);
    this.send("mappedString", index < 0 ? inputs.defaultMapping : (inputs[`output ${index}`] ?? ""));
  }
}

export class Substring extends Node {
  override readonly outputs = { result: "" };

  protected override receive(): void {
    this.defer(this.cut);
  }

  private cut(): void {
    const { string, start = 0, end = -1 } = this.inputs;
    this.send("result", String(string ?? "").slice(Number(start), Number(end) === -1 ? undefined : Number(end)));
  }
}

export class UniqueId extends Node {
  override readonly outputs = { guid: freshId() };

  protected override trigger(port: string): void {
    if (port === "new") this.send("guid", freshId());
  }
}
