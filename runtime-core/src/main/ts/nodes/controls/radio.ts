import { length, text } from "../../dom/css";
import type { Direction } from "../../dom/layout";
import type { View } from "../../dom/view";
import type { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";
import { uniqueName } from "./control";
import { Flow } from "./flow";
import { Toggle } from "./toggle";

export class RadioGroup extends Flow {
  readonly name = uniqueName();
  readonly buttons = new Set<RadioButton>();

  protected override actingPorts(): string[] {
    return ["value"];
  }

  protected override view(values: Values, parent: Direction): View {
    return { ...super.view(values, parent), attributes: { role: "radiogroup" } };
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "value") this.choose(value);
  }

  choose(value: unknown): void {
    this.sendChange("value", String(value ?? ""));
    for (const button of this.buttons) button.invalidate();
  }
}

const groupAround = (box?: Visual): RadioGroup | undefined =>
  !box || box instanceof RadioGroup ? box : groupAround(box.holder);

export class RadioButton extends Toggle {
  protected readonly inputType = "radio";
  protected readonly mark = "<circle cx='12' cy='12' r='7' fill='currentColor'/>";
  private group?: RadioGroup;

  protected override defaults(): Values {
    return { ...super.defaults(), borderRadius: 16 };
  }

  protected override filling({ fillColor, fillSpacing = 2 }: Values): View {
    const style = { position: "absolute", inset: length(fillSpacing), borderRadius: "inherit" };
    return { tag: "span", style: { ...style, backgroundColor: text(fillColor) } };
  }

  /** A button without a value goes by its label, so that the buttons of a group can be told apart. */
  private value(): string {
    return String(this.get("value") ?? this.get("label") ?? this.read("controlId"));
  }

  /** The group is looked for on the page, since the button may be a row of a Repeater or a component's child. */
  protected override draw(): HTMLElement {
    this.group?.buttons.delete(this);
    this.group = groupAround(this.holder);
    this.group?.buttons.add(this);
    if (this.group) this.change(this.group.outputs.value === this.value());
    return super.draw();
  }

  protected override paint(): void {
    if (this.group) (this.field() as HTMLInputElement).name = this.group.name;
    super.paint();
  }

  protected toggled(): void {
    this.change(true);
    this.group?.choose(this.value());
    this.group?.pulse("onChange");
    this.app.flush();
  }

  protected override stop(): void {
    this.group?.buttons.delete(this);
  }
}
