import { namedCurve } from "../../animation/easing";
import { mixNumbers, tween } from "../../animation/tween";
import { Node } from "../../engine/node";
import type { Curve, Values } from "../../engine/spec";
import { isObject, record } from "../../engine/values";
import { AnimateToValue } from "../animate-to-value";

export class Transition extends AnimateToValue {
  protected override trigger(port: string): void {
    if (port === "overrideCurrentValue.do") this.defer(this.jump);
  }

  private jump(): void {
    this.send("currentValue", Number(this.inputs["overrideCurrentValue.value"]) || 0);
    this.glide();
  }
}

type End = "Start" | "End";

/** Where each signal leads, and how it gets there. */
const MOVES: Record<string, [End, "play" | "replay" | "jump"] | undefined> = {
  playToEnd: ["End", "play"],
  playToStart: ["Start", "play"],
  replayToEnd: ["End", "replay"],
  replayToStart: ["Start", "replay"],
  jumpToEnd: ["End", "jump"],
  jumpToStart: ["Start", "jump"],
};

const amount = (size: unknown): number => Number(isObject(size) ? size.value : size) || 0;

export class Animation extends Node {
  private readonly implicitStarts = record<number>();
  private asked = "";
  private halt?: () => void;

  protected override receive(port: string): void {
    if (/\.start(Mode|Value)$/.test(port)) this.defer(this.showStarts);
  }

  protected override trigger(port: string): void {
    if (port === "stop") this.stop();
    if (!MOVES[port]) return;
    this.asked = port;
    this.defer(this.move);
  }

  /** For each output, what the input that it drives has when left alone. The compiler works it out. */
  private get tracks(): Values {
    return this.inputs.tracks as Values;
  }

  private isExplicit(track: string): boolean {
    return this.inputs[`${track}.startMode`] === "explicit";
  }

  private showStarts(): void {
    if (this.asked) return;
    for (const track in this.tracks) if (this.isExplicit(track)) this.send(track, this.valueAt("Start", track));
  }

  private present(track: string): number {
    const wire = this.plan.outgoing[track]?.[0];
    return amount((wire && this.scope.nodes[wire.to].inputs[wire.input]) ?? this.tracks[track]);
  }

  private valueAt(end: End, track: string): number {
    this.implicitStarts[track] ??= this.present(track);
    if (end === "End") return amount(this.inputs[`${track}.endValue`]);
    return this.isExplicit(track) ? amount(this.inputs[`${track}.startValue`]) : this.implicitStarts[track];
  }

  private curve(): Curve {
    const { easingCurve, cubicBezierP1X, cubicBezierP1Y, cubicBezierP2X, cubicBezierP2Y } = this.inputs;
    const own = [cubicBezierP1X, cubicBezierP1Y, cubicBezierP2X, cubicBezierP2Y].map(amount) as Curve["curve"];
    return { ...namedCurve(this.inputs), ...(easingCurve === "cubicBezier" && { curve: own }) };
  }

  private move(): void {
    const [end, manner] = MOVES[this.asked] ?? ["End"];
    const paths = Object.keys(this.tracks).map((track) => ({
      track,
      from: manner === "replay" ? this.valueAt(end === "End" ? "Start" : "End", track) : this.present(track),
      to: this.valueAt(end, track),
    }));
    const step = (progress: number, done: boolean) => {
      for (const { track, from, to } of paths) this.send(track, done ? to : mixNumbers(from, to, progress));
      if (done) this.pulse(end === "End" ? "hasReachedEnd" : "hasReachedStart");
    };
    this.stop();
    if (manner === "jump") step(1, true);
    else this.halt = tween(this.app, this.curve(), step);
  }

  protected override stop(): void {
    this.halt?.();
  }
}
