import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";

export class Expression extends Node {
  override readonly outputs = { result: 0 as unknown, isTrue: false, isFalse: true };

  protected override receive(port: string): void {
    if (port !== "run" && !this.isWired("run")) this.defer(this.evaluate);
  }

  protected override trigger(port: string): void {
    if (port === "run") this.defer(this.evaluate);
  }

  private evaluate(): void {
    const result = this.compute();
    if (this.sendChange("result", result)) {
      this.send("isTrue", !!result);
      this.send("isFalse", !result);
    }
    this.pulse(result ? "isTrueEv" : "isFalseEv");
  }

  private compute(): unknown {
    const expression = this.inputs.expression as ((inputs: Values) => unknown) | undefined;
    try {
      const result = expression ? expression(this.inputs) : 0;
      this.app.host.succeeded?.(this);
      return result;
    } catch (error) {
      this.app.host.failed(this, error);
      return 0;
    }
  }
}
