import { length, padding, text } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { iconBeside } from "../../dom/icon";
import { type Direction, layout } from "../../dom/layout";
import { typography } from "../../dom/typography";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { Control, isDisabled } from "./control";

type Field = HTMLInputElement | HTMLTextAreaElement;

export class TextInput extends Control {
  override readonly outputs = { onTextChanged: "" };

  protected override defaults(): Values {
    return { iconColor: "#000", placeholder: "Type here...", placeHolderOpacity: 0.5 };
  }

  protected override actingPorts(): string[] {
    return ["startValue"];
  }

  protected view(values: Values, parent: Direction): View {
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
        { tag: "span", style: box, parts: [iconBeside(values, true), this.fieldView(values)] },
      ],
    };
  }

  private fieldView(values: Values): View {
    const isArea = values.type === "textArea";
    return {
      tag: isArea ? "textarea" : "input",
      style: {
        ...typography(values, this.app),
        width: "100%",
        height: "100%",
        padding: 0,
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

  private field(): Field | null | undefined {
    return this.element?.querySelector<Field>("input,textarea");
  }

  protected override paint(): void {
    const field = this.field() as Field;
    if (field.value !== this.outputs.onTextChanged) field.value = this.outputs.onTextChanged;
    field.oninput = () => {
      this.change(field.value);
      this.app.flush();
    };
    field.onkeydown = ({ key, isComposing }) => {
      if (key !== "Enter" || isComposing) return;
      this.pulse("onEnter");
      this.app.flush();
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
    if (!this.sendChange("onTextChanged", content)) return;
    this.pulse("textChanged");
    this.invalidate();
  }
}
