import { Node } from "soba/engine/node";
import type { Values } from "soba/engine/spec";
import { Inbox } from "../inbox";

interface BrowserEvent<L> {
  addListener(listener: L): void;
  removeListener(listener: L): void;
}

/** What a call came to: the values to send, and the signals that follow them. */
export type Outcome = [values: Values, ...signals: string[]];

/** One of the browser's APIs. It is looked up on each use, so that the preview can put its own in place. */
export function api<Name extends keyof typeof chrome>(name: Name): (typeof chrome)[Name] {
  const found = globalThis.chrome?.[name];
  if (!found) throw new Error(`chrome.${name} is not available here.`);
  return found;
}

/** Objects and Arrays as the plain data that can be stored and sent. */
export const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value) ?? "null");

/** A node that calls the browser or listens to it. */
export abstract class BrowserNode extends Node {
  protected readonly inbox = this.app.service(Inbox);
  /** What each signal input does. */
  protected readonly actions: Record<string, () => Promise<Outcome>> = {};
  /** The action that follows the other inputs for as long as nothing is wired to its signal. */
  protected readonly automatic?: string;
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
    // What can act by itself is safe to repeat, and a new version needs it. Opening a tab, say, is not.
    if (this.inbox.updating && !this.automatic) return;
    this.due.add(port);
    this.defer(this.act);
  }

  /** Hook: whether the inputs say enough for the automatic action. */
  protected isReady(): boolean {
    return true;
  }

  protected text(port: string, fallback = ""): string {
    return String(this.inputs[port] ?? "") || fallback;
  }

  protected flag(port: string): boolean | undefined {
    return this.inputs[port] === undefined ? undefined : !!this.inputs[port];
  }

  /** The id or position at an input, unless that is empty or -1. */
  protected chosen(port: string): number | undefined {
    const number = Number(this.text(port, "-1"));
    if (!Number.isInteger(number)) throw new Error(`“${this.text(port)}” at ${port} is not a whole number.`);
    return number < 0 ? undefined : number;
  }

  /** The names of a list parameter, which the compiler has made an array. */
  protected list(port: string): string[] {
    return (this.parameter(port) as string[] | undefined) ?? [];
  }

  /** Call it from `start`: only listeners that are there from the first moment wake a worker. */
  protected listen<L>(event: () => BrowserEvent<L>, listener: NoInfer<L>): void {
    try {
      const source = event();
      source.addListener(listener);
      this.removals.push(() => source.removeListener(listener));
    } catch (error) {
      this.fail(error);
    }
  }

  /** Passes an event on, if it concerns this node. That is asked only once the graph has its state. */
  protected announce(outcome: () => Outcome | false): void {
    this.inbox.deliver(() => {
      const [values, ...signals] = outcome() || [{}];
      for (const [port, value] of Object.entries(values)) this.send(port, value);
      for (const signal of signals) this.pulse(signal);
    });
  }

  protected override stop(): void {
    for (const remove of this.removals.splice(0)) remove();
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

  private fail(error: unknown): void {
    const reason = (error as Error | undefined)?.message ?? String(error);
    if (!this.hasReceivers("failed") && !this.hasReceivers("error")) this.app.host.failed(this, reason);
    queueMicrotask(() => this.announce(() => [{ error: reason }, "failed"]));
  }
}
