import { Settling } from "../../animation/pace";
import { text } from "../../dom/css";
import type { Direction } from "../../dom/layout";
import { typography } from "../../dom/typography";
import type { View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { isDisabled } from "./control";
import { Framed } from "./framed";

type Field = HTMLInputElement | HTMLTextAreaElement;

export class TextInput extends Framed<Field> {
  override readonly outputs = { onTextChanged: "", immediateValue: "" };
  private readonly settling = new Settling(this.app, () => this.publish());

  protected override defaults(): Values {
    return { iconColor: "#000", placeholder: "Type here...", placeHolderOpacity: 0.5 };
  }

  protected override actingPorts(): string[] {
    return ["startValue"];
  }

  protected view(values: Values, parent: Direction): View {
    return this.frame(values, parent, this.fieldView(values));
  }

  protected fieldView(values: Values): View {
    const isArea = values.type === "textArea";
    return {
      tag: isArea ? "textarea" : "input",
      style: {
        ...typography(values, this.app),
        width: "100%",
        height: "100%",
        background: "none",
        outline: "none",
        resize: "none",
        textAlign: text(values.textAlignX),
        "--placeholder-opacity": text(values.placeHolderOpacity),
      },
      attributes: {
        type: isArea ? undefined : text(values.type),
        placeholder: text(values.placeholder),
        maxlength: text(values.maxLength),
        disabled: isDisabled(values),
        "data-soba": true,
      },
    };
  }

  protected override paint(): void {
    const field = this.field() as Field;
    if (field.value !== this.outputs.immediateValue) field.value = this.outputs.immediateValue;
    field.oninput = () => {
      this.sendChange("immediateValue", field.value);
      if (this.get("deferUpdates")) this.settling.restart();
      else this.publish();
      this.app.flush();
    };
    field.onblur = () => this.settling.finish();
    field.onkeydown = ({ key, isComposing }) => {
      if (key !== "Enter" || isComposing) return;
      this.settling.finish();
      this.announce("onEnter");
    };
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "startValue" && !this.isWired("set")) this.takeStartValue();
  }

  protected override trigger(port: string): void {
    super.trigger(port);
    if (port === "set") this.defer(this.takeStartValue);
    if (port === "clear") this.change("");
    if (port === "blur") this.field()?.blur();
    if (port === "focus") this.app.draw({ redraw: () => this.focus() });
  }

  /** A field that is mounted in the same frame has no element yet. */
  private focus(): void {
    const field = this.field();
    if (field) field.focus();
    else this.app.nextFrame(() => this.field()?.focus());
  }

  private takeStartValue(): void {
    this.change(text(this.inputs.startValue) ?? "");
  }

  private change(content: string): void {
    if (this.sendChange("immediateValue", content)) this.invalidate();
    this.publish();
  }

  private publish(): void {
    if (this.sendChange("onTextChanged", this.outputs.immediateValue)) this.pulse("textChanged");
  }
}
