import { PlatformNode } from "soba/nodes/platform-node";
import { Inbox } from "../inbox";

interface BrowserEvent<L> {
  addListener(listener: L): void;
  removeListener(listener: L): void;
}

/** One of the browser's APIs. It is looked up on each use, so that the preview can put its own in place. */
export function api<Name extends keyof typeof chrome>(name: Name): (typeof chrome)[Name] {
  const found = globalThis.chrome?.[name];
  if (!found) throw new Error(`chrome.${name} is not available here.`);
  return found;
}

/** A node that calls the browser or listens to it. */
export abstract class BrowserNode extends PlatformNode {
  protected readonly inbox = this.app.service(Inbox);

  protected override trigger(port: string): void {
    // What can act by itself is safe to repeat, and a new version needs it. Opening a tab, say, is not.
    if (!this.inbox.updating || this.automatic) super.trigger(port);
  }

  protected override enter(action: () => void): void {
    this.inbox.deliver(action);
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
      this.untilStopped(() => source.removeListener(listener));
    } catch (error) {
      this.fail(error);
    }
  }
}
