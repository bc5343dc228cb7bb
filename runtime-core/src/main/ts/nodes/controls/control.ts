import { text } from "../../dom/css";
import { typography } from "../../dom/typography";
import type { Style, View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export const isDisabled = ({ enabled = true }: Values): boolean => !enabled;

/** A visual node around a real form control. */
export abstract class Control extends Visual {
  override read(port: string): unknown {
    if (port === "enabled") return !isDisabled({ enabled: this.get(port) });
    return port.endsWith("State") ? !!this.outputs[port] : super.read(port);
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (port === "enabled") this.send(port, this.read(port));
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
