import { mixNumbers } from "../../animation/tween";
import { Node } from "../../engine/node";
import { after } from "../../engine/values";
import { clamp } from "../interpolation";
import { numbered } from "../numbered";

export class NumberBlend extends Node {
  override readonly outputs = { result: 0 };

  protected override receive(): void {
    this.defer(this.blend);
  }

  private blend(): void {
    const stops = numbered("input", this.inputs);
    const last = Math.max(0, stops.length - 1);
    const wanted = Number(this.inputs.blendValue) || 0;
    const position = this.inputs.clamp ? clamp(wanted, 0, last) : wanted;
    const index = clamp(Math.floor(position), 0, last - 1);
    const stop = (at: number) => Number(stops[Math.min(at, last)]) || 0;
    this.send("result", mixNumbers(stop(index), stop(index + 1), position - index));
  }
}

export class IndexToString extends Node {
  protected override receive(port: string): void {
    const chosen = `input ${Math.trunc(Number(this.inputs.index)) || 0}`;
    if (port === "index" || port === chosen) this.send("currentValue", this.inputs[chosen]);
    if (port === "index") this.pulse("indexChanged");
  }
}

export class SignalToIndex extends Node {
  protected override trigger(port: string): void {
    this.send("index", Number(after("input ", port)));
    this.pulse("signalTriggered");
  }
}
