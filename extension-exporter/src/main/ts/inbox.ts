import type { App } from "soba/engine/app";

/** The way by which the browser's events and answers enter the graph. */
export class Inbox {
  /** Which of the targets of Send Message this part of the extension is. Tabs are addressed apart. */
  address: "popup" | "background" = "popup";
  /** Whether the worker is running its start-up signals, which it does once in a browser session. */
  starting = false;
  /** Whether that start is the first of a new version. */
  updating = false;
  /** Resolves once the graph's state would survive sleep. */
  kept: () => Promise<void> = async () => {};
  private readonly finishing: (() => void)[] = [];
  private held?: (() => void)[];

  constructor(private readonly app: App) {}

  /** Updates at once: a hidden tab gets no frames, and each event must be through before the next. */
  deliver(action: () => void): void {
    if (this.held) {
      this.held.push(action);
      return;
    }
    action();
    this.app.flush();
    this.finish();
    this.kept();
  }

  /** Waits until the graph has worked out all that follows from the event at hand. */
  afterUpdate(action: () => void): void {
    this.finishing.push(action);
    queueMicrotask(() => this.finish());
  }

  private finish(): void {
    for (const action of this.finishing.splice(0)) action();
  }

  hold(): void {
    this.held = [];
  }

  release(): void {
    const held = this.held ?? [];
    this.held = undefined;
    for (const action of held) this.deliver(action);
  }
}
