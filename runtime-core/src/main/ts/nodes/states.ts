import { EASE_OUT, mixAmounts, mixColors, takesTime, tween } from "../animation/tween";
import { Node } from "../engine/node";
import type { Curve, Values } from "../engine/spec";
import { after, names } from "../engine/values";

export class States extends Node {
  private current?: string;
  private wanted?: string;
  /** The values that are on their way, each with the function that stops it. */
  private readonly moving = new Map<string, () => void>();

  override start(): void {
    this.defer(this.settle);
  }

  protected override receive(port: string, value: unknown): void {
    if (port === "currentState" || port === "startState") this.ask(String(value));
    else if (port === "states" || port === "values") this.defer(this.settle);
    const name = after(`value-${this.current}-`, port);
    if (name !== undefined && !this.moving.has(name)) this.send(name, this.valueIn(this.current, name));
  }

  protected override trigger(port: string): void {
    const states = names(this.inputs.states);
    const next = states[(states.indexOf(this.current ?? states[0]) + 1) % states.length];
    const state = port === "toggle" ? next : after("to-", port);
    if (state !== undefined) this.ask(state);
  }

  override recall(values: Values): void {
    this.stop();
    this.current = values.currentState as string | undefined;
    super.recall(values);
  }

  private ask(state: string): void {
    this.wanted = state;
    this.defer(this.settle);
  }

  private settle(): void {
    const states = names(this.inputs.states);
    const known = (state: unknown) => states.find((name) => name === state);
    if (!known(this.current) && states.length) {
      const start = known(this.inputs.currentState) ?? known(this.inputs.startState) ?? states[0];
      for (const name of names(this.inputs.values)) this.send(name, this.inputs[`value-${start}-${name}`] || 0);
      this.announce(start);
    }
    const wanted = known(this.wanted);
    this.wanted = undefined;
    if (wanted !== undefined && wanted !== this.current) this.enter(wanted);
  }

  private announce(state: string): void {
    this.current = state;
    this.send("currentState", state);
    for (const name of names(this.inputs.states)) this.send(`at-${name}`, name === state);
  }

  private enter(state: string): void {
    this.stop();
    for (const name of names(this.inputs.values)) this.move(name, state);
    this.announce(state);
    this.pulse("stateChanged");
    if (!this.moving.size) this.pulse(`reached-${state}`);
  }

  private move(name: string, state: string): void {
    const { inputs } = this;
    const type = this.typeOf(name);
    const from = this.outputs[name];
    const curve = (inputs[`transition-${state}-${name}`] ?? inputs[`transitiondef-${state}`] ?? EASE_OUT) as Curve;
    if (!(inputs.useTransitions ?? true) || !takesTime(curve) || (type !== "number" && type !== "color")) {
      this.send(name, this.valueIn(state, name));
      return;
    }
    const step = (progress: number, done: boolean) => {
      const to = this.valueIn(state, name);
      if (done) this.send(name, to);
      else if (type === "number") this.send(name, mixAmounts(from, to, progress));
      else this.send(name, mixColors(String(from || "transparent"), String(to), progress));
      if (done && this.moving.delete(name) && !this.moving.size) this.pulse(`reached-${state}`);
    };
    this.moving.set(name, tween(this.app, curve, step));
  }

  private typeOf(name: string): string {
    return String(this.inputs[`type-${name}`] ?? "number");
  }

  private valueIn(state: string | undefined, name: string): unknown {
    const unset = { number: 0, boolean: false, color: "transparent" }[this.typeOf(name)];
    return this.inputs[`value-${state}-${name}`] ?? unset;
  }

  protected override stop(): void {
    for (const stop of this.moving.values()) stop();
    this.moving.clear();
  }
}
