import { Node } from "../engine/node";

export class Counter extends Node {
  override readonly outputs = { currentCount: 0 };
  private seeded = false;

  protected override receive(port: string): void {
    // Later values on a wire only say where Reset leads. Without a wire, a new value is an edit in the preview.
    if (port !== "startValue" || (this.seeded && this.isWired(port))) return;
    this.seeded = true;
    this.count(this.number("startValue"));
  }

  protected override trigger(port: string): void {
    const count = this.outputs.currentCount;
    const limited = this.inputs.limitsEnabled;
    if (port === "increase" && !(limited && count >= this.number("limitsMax"))) this.count(count + 1);
    if (port === "decrease" && !(limited && count <= this.number("limitsMin"))) this.count(count - 1);
    if (port === "reset" && count !== this.number("startValue")) this.count(this.number("startValue"));
  }

  private number(port: string): number {
    return Number(this.inputs[port]) || 0;
  }

  private count(value: number): void {
    this.send("currentCount", value);
    this.pulse("countChanged");
  }
}
