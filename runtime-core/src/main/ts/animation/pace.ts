import type { App } from "../engine/app";

const REST_MILLISECONDS = 150;

/** Runs `action` once the browser has shown what is on its way through the graph now. */
export function afterPaint(app: App, action: () => void): void {
  app.nextFrame(() => app.host.after(0, action));
}

/** Holds an action back until the user has paused. */
export class Settling {
  private cancel?: () => void;

  constructor(
    private readonly app: App,
    private readonly action: () => void,
  ) {}

  restart(): void {
    this.cancel?.();
    this.cancel = this.app.host.after(REST_MILLISECONDS, () => this.finish());
  }

  finish(): void {
    if (!this.cancel) return;
    this.cancel();
    this.cancel = undefined;
    this.action();
  }
}
