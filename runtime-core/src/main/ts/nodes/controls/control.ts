import { text } from "../../dom/css";
import { variantOf } from "../../dom/look";
import { typography } from "../../dom/typography";
import type { Style, View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export const isDisabled = ({ enabled = true }: Values): boolean => !enabled;

export const uniqueName = (): string => `soba-${Math.random().toString(36).slice(2)}`;

/** Lays a real control over the parts that show it. */
export const COVER: Style = { position: "absolute", inset: 0, width: "100%", height: "100%", margin: 0 };

export const cursor = (values: Values): string | undefined => (isDisabled(values) ? undefined : "pointer");

/** A visual node around a real form control. */
export abstract class Control<Field extends HTMLElement = HTMLInputElement> extends Visual {
  /** The form control, which is the node's element or lies within it. */
  protected field(): Field | undefined {
    return (this.element?.querySelector("input,textarea,select") ?? this.element) as Field | undefined;
  }

  override read(port: string): unknown {
    if (port === "controlId") this.outputs[port] ??= uniqueName();
    if (port === "enabled") return !isDisabled({ enabled: this.get(port) });
    return port.endsWith("State") ? !!this.outputs[port] : super.read(port);
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "enabled") this.send(port, this.read(port));
  }

  protected override draw(): HTMLElement {
    const element = super.draw();
    if (this.hasReceivers("controlId")) (this.field() as Field).id = String(this.read("controlId"));
    return element;
  }

  protected hasLookFor(state: string): boolean {
    return [this.plan.spec, variantOf(this)].some((look) => look?.states?.[state]);
  }

  /** Tells the graph what the user did, within the gesture. */
  protected announce(signal: string): void {
    this.pulse(signal);
    this.app.flush();
  }

  protected label(values: Values, style: Style): View | undefined {
    if (!values.useLabel) return undefined;
    return {
      tag: "span",
      style: { ...typography(values, this.app, "label"), ...style },
      parts: [text(values.label ?? "Label")],
    };
  }
}
