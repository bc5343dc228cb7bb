import { namedCurve } from "../animation/easing";
import { mixNumbers, tween } from "../animation/tween";
import { Node } from "../engine/node";

export class AnimateToValue extends Node {
  override readonly outputs = { currentValue: 0 };
  private target?: number;
  private halt?: () => void;

  protected override receive(port: string): void {
    if (port === "targetValue") this.defer(this.aim);
  }

  private aim(): void {
    const target = Number(this.inputs.targetValue);
    if (Number.isNaN(target) || target === this.target) return;
    const isFirst = this.target === undefined;
    this.target = target;
    if (isFirst) this.send("currentValue", target);
    else this.glide();
  }

  protected glide(): void {
    const from = this.outputs.currentValue;
    const to = this.target ?? 0;
    this.stop();
    this.halt = tween(this.app, namedCurve(this.inputs), (progress, done) => {
      this.send("currentValue", done ? to : mixNumbers(from, to, progress));
      if (done) this.pulse("atTargetValue");
    });
  }

  protected override stop(): void {
    this.halt?.();
  }
}
