import { Node } from "../engine/node";

export class Condition extends Node {
  override read(port: string): unknown {
    return this.outputs[port] ?? { result: false, isfalse: true }[port];
  }

  protected override receive(port: string): void {
    if (port === "condition" && !this.isWired("eval")) this.defer(this.evaluate);
  }

  protected override trigger(port: string): void {
    if (port === "eval") this.defer(this.evaluate);
  }

  private evaluate(): void {
    const holds = !!this.inputs.condition;
    this.send("result", holds);
    this.send("isfalse", !holds);
    this.pulse(holds ? "ontrue" : "onfalse");
  }
}

export class Switch extends Node {
  override readonly outputs = { state: false };

  protected override receive(port: string, value: unknown): void {
    if (port === "onFromStart") this.turn(!!value);
  }

  protected override trigger(port: string): void {
    const { state } = this.outputs;
    if (port === "flip" || port === (state ? "off" : "on")) this.turn(!state);
  }

  private turn(on: boolean): void {
    this.send("state", on);
    this.pulse(on ? "switchedToOn" : "switchedToOff");
    this.pulse("switched");
  }
}

export class Inverter extends Node {
  protected override receive(): void {
    const { value } = this.inputs;
    if (value !== undefined) this.send("result", !value);
  }
}

export class And extends Node {
  protected override receive(): void {
    this.defer(this.evaluate);
  }

  private evaluate(): void {
    this.sendChange("result", this.holds(Object.values(this.inputs).filter((value) => value !== undefined)));
  }

  protected holds(values: unknown[]): boolean {
    return values.length > 0 && values.every(Boolean);
  }
}

export class Or extends And {
  override readonly outputs = { result: false };

  protected override holds(values: unknown[]): boolean {
    return values.some(Boolean);
  }
}

export class ValueChanged extends Node {
  private last?: unknown;

  protected override receive(): void {
    const { value } = this.inputs;
    if (value !== this.last) this.pulse("valueChanged");
    this.last = value;
  }
}
