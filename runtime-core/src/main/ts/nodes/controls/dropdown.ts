import { asCollection, type Collection } from "../../data/collection";
import { Watch } from "../../data/watch";
import { text } from "../../dom/css";
import type { Direction } from "../../dom/layout";
import { typography } from "../../dom/typography";
import type { Style, View } from "../../dom/view";
import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { COVER, cursor, isDisabled } from "./control";
import { Framed } from "./framed";

interface Option {
  label: string;
  value: string;
  disabled: boolean;
}

function optionOf(item: unknown): Option {
  const { Label, Value, Disabled }: Values = isObject(item) ? item : { Value: item };
  return {
    label: String(Label ?? Value ?? ""),
    value: String(Value ?? Label ?? ""),
    disabled: String(Disabled) === "true",
  };
}

export class Dropdown extends Framed<HTMLSelectElement> {
  protected override ownLook = true;
  private readonly items = new Watch<unknown, Collection>(() => this.invalidate());

  protected override defaults(): Values {
    return { iconColor: "#000", borderStyle: "solid", borderRadius: 5, placeholderOpacity: 0.5 };
  }

  protected override actingPorts(): string[] {
    return ["items", "value"];
  }

  private options(): Option[] {
    return this.items.source?.map(optionOf) ?? [];
  }

  protected view(values: Values, parent: Direction): View {
    const chosen = this.options().find(({ value }) => value === this.outputs.value);
    const shown: View = {
      tag: "span",
      style: { flexGrow: 1, opacity: chosen ? undefined : text(values.placeholderOpacity) },
      attributes: { "aria-hidden": "true" },
      parts: [text(chosen ? chosen.label : values.placeholder)],
    };
    const view = this.frame(values, parent, shown, this.select(values, { ...COVER, appearance: "none", opacity: 0 }));
    // The label inherits the font, and the list opens from it too.
    return { ...view, style: { ...view.style, ...typography(values, this.app) } };
  }

  protected select(values: Values, style: Style): View {
    return {
      tag: "select",
      style: { ...style, cursor: cursor(values) },
      attributes: {
        disabled: isDisabled(values),
        "aria-label": text(values.useLabel ? values.label : values.placeholder),
        "data-soba-ring": style.opacity === 0 && !this.hasLookFor("focused"),
      },
      parts: this.options().map(({ label, ...attributes }) => ({
        tag: "option",
        style: {},
        attributes,
        parts: [label],
      })),
    };
  }

  protected override paint(): void {
    const select = this.field() as HTMLSelectElement;
    select.selectedIndex = this.options().findIndex(({ value }) => value === this.outputs.value);
    select.onchange = () => {
      this.send("value", select.value);
      this.invalidate();
      this.announce("onChange");
    };
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "items") this.items.follow(asCollection(value));
    if (port === "value") this.sendChange("value", String(value ?? ""));
  }

  protected override stop(): void {
    this.items.follow();
  }
}
