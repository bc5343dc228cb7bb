import { COLUMN } from "../../dom/layer";
import { surfaceOf } from "../../dom/surface";
import type { Visual } from "../../dom/visual";
import type { App } from "../../engine/app";
import { pinRelativeUrls } from "./address";

export const PAGE_BOX = { ...COLUMN, position: "relative", flex: "100 1 100%", width: "100%", height: "100%" };

/** The routers or the stacks of an app, and the navigations that wait for one to be shown. */
export class Destinations<T extends Visual & { followAddress(): void }> {
  readonly all = new Set<T>();
  private waiting: [name: unknown, go: (destination: T) => void][] = [];

  constructor(app: App) {
    pinRelativeUrls(app);
    surfaceOf(app).addressBar.addEventListener("popstate", () => {
      for (const destination of this.shown()) if (!destination.disposed) destination.followAddress();
    });
  }

  private shown(): T[] {
    return [...this.all].filter((destination) => destination.element);
  }

  protected chosen(shown: T[], name: unknown): T[] {
    return shown.filter((destination) => destination.get("name") === name);
  }

  use(name: unknown, go: (destination: T) => void): void {
    const chosen = this.chosen(this.shown(), name);
    if (!chosen.length) this.waiting.push([name, go]);
    for (const destination of chosen) go(destination);
  }

  /** To be called when one more is shown. */
  release(): void {
    for (const [name, go] of this.waiting.splice(0)) this.use(name, go);
  }
}
