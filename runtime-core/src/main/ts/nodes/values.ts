import { Node } from "../engine/node";

/** Holds one value of a fixed type. */
abstract class Holder<T> extends Node {
  protected abstract convert(value: unknown): T;

  override read(port: string): unknown {
    return port === "savedValue" ? (this.outputs.savedValue ?? this.convert(undefined)) : this.outputs[port];
  }

  protected override receive(port: string): void {
    if (port === "value" && !this.isWired("saveValue")) this.hold();
  }

  protected override trigger(port: string): void {
    if (port === "saveValue") this.defer(this.save);
  }

  private save(): void {
    this.hold();
    this.pulse("stored");
  }

  private hold(): void {
    const value = this.convert(this.inputs.value);
    if (Object.is(value, this.read("savedValue"))) return;
    this.publish(value);
    this.pulse("changed");
  }

  protected publish(value: T): void {
    this.send("savedValue", value);
  }
}

export class StringValue extends Holder<string> {
  override readonly outputs = { length: 0 };

  protected convert(value: unknown = ""): string {
    return String(value);
  }

  protected override publish(value: string): void {
    super.publish(value);
    this.send("length", value.length);
  }
}

export class NumberValue extends Holder<number> {
  protected convert(value: unknown = 0): number {
    return Number(value);
  }
}

export class BooleanValue extends Holder<boolean> {
  protected convert(value: unknown): boolean {
    return !!value;
  }
}

export class ColorValue extends Holder<unknown> {
  protected convert(value: unknown = "#f1f2f4"): unknown {
    return value;
  }
}

export class StringFormat extends Node {
  protected override receive(): void {
    this.defer(this.format);
  }

  private format(): void {
    const fill = (_: string, name: string) => (this.inputs[name] === undefined ? "" : String(this.inputs[name]));
    this.send("formatted", String(this.inputs.format ?? "").replace(/\{(\w+)\}/g, fill));
  }
}
