import { Node } from "../engine/node";
import type { Values } from "../engine/spec";

/** What a call came to: the values to send, and the signals that follow them. */
export type Outcome = [values: Values, ...signals: string[]];

/** Objects and Arrays as the plain data that can be stored and sent. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value) ?? "null");

/** A node that calls the browser, the desktop or the phone that it runs on, and tells of failures at two outputs. */
export abstract class PlatformNode extends Node {
  /** What each signal input does. */
  protected readonly actions: Record<string, () => Promise<Outcome>> = {};
  /** The action that follows the other inputs for as long as nothing is wired to its signal. */
  protected automatic?: string;
  private readonly due = new Set<string>();
  private readonly removals: (() => void)[] = [];

  override start(): void {
    this.follow();
  }

  protected override receive(port: string): void {
    if (!Object.hasOwn(this.actions, port)) this.follow();
  }

  protected override trigger(port: string): void {
    if (!Object.hasOwn(this.actions, port)) return;
    this.due.add(port);
    this.defer(this.act);
  }

  /** Hook: whether the inputs say enough for the automatic action. */
  protected isReady(): boolean {
    return true;
  }

  /** Hook: lets an event or an answer into the graph. A hidden window gets no frames, so it updates at once. */
  protected enter(action: () => void): void {
    action();
    this.app.flush();
  }

  protected text(port: string, fallback = ""): string {
    return String(this.inputs[port] ?? "") || fallback;
  }

  /** The text at an input that the action cannot do without. */
  protected needed(port: string, label: string): string {
    if (!this.text(port)) throw new Error(`No ${label} is set.`);
    return this.text(port);
  }

  protected flag(port: string): boolean | undefined {
    return this.inputs[port] === undefined ? undefined : !!this.inputs[port];
  }

  /** Passes an event on, if it concerns this node. That is asked only once the graph has its state. */
  protected announce(outcome: () => Outcome | false): void {
    this.enter(() => {
      const [values, ...signals] = outcome() || [{}];
      for (const [port, value] of Object.entries(values)) this.send(port, value);
      for (const signal of signals) this.pulse(signal);
    });
  }

  /** Has something undone when the node goes, or now if it has gone. */
  protected untilStopped(remove: () => void): void {
    if (this.disposed) remove();
    else this.removals.push(remove);
  }

  protected override stop(): void {
    for (const remove of this.removals.splice(0)) remove();
  }

  protected fail(error: unknown): void {
    const reason = (error as Error | undefined)?.message ?? String(error);
    if (!this.hasReceivers("failed") && !this.hasReceivers("error")) this.app.host.failed(this, reason);
    queueMicrotask(() => this.announce(() => [{ error: reason }, "failed"]));
  }

  private follow(): void {
    if (this.automatic && !this.isWired(this.automatic)) this.defer(this.actIfReady);
  }

  private actIfReady(): void {
    if (this.automatic && !this.app.quiet && this.isReady()) this.perform(this.automatic);
  }

  private act(): void {
    const due = [...this.due];
    this.due.clear();
    for (const action of due) this.perform(action);
  }

  private perform(action: string): void {
    this.actions[action]().then(
      ([values, ...signals]) => {
        this.app.host.succeeded?.(this);
        this.announce(() => [this.outputs.error ? { error: "", ...values } : values, ...signals]);
      },
      (error) => this.fail(error),
    );
  }
}
