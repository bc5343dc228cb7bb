import type { Feature } from "../dom/visual";
import type { App } from "../engine/app";
import type { BreakpointsSpec } from "../engine/spec";

type Listener = (change: { breakpoint: string; previousBreakpoint: string; width: number }) => void;

/** Knows which breakpoint the window is in. Scripts reach it as `NoodlRuntime.breakpointManager`. */
export class BreakpointManager {
  private readonly settings: BreakpointsSpec;
  private readonly listeners = new Set<Listener>();
  private current: string;
  private forced?: string | null;

  constructor(app: App) {
    this.settings = app.spec.breakpoints ?? { base: "", ranges: [] };
    this.current = this.getBreakpointForWidth(innerWidth);
    addEventListener("resize", () => this.follow());
    Object.assign(window, { NoodlRuntime: { breakpointManager: this } });
  }

  getCurrentBreakpoint(): string {
    return this.current;
  }

  getBreakpointForWidth(width: number): string {
    const { ranges, base } = this.settings;
    return ranges.find(([, min, max = width]) => width >= min && width <= max)?.[0] ?? base;
  }

  getCascadeOrder(): string[] {
    return this.settings.ranges.map(([id]) => id);
  }

  /** The breakpoints that one inherits from, the nearest first. */
  getInheritanceChain(id: string): string[] {
    const order = this.getCascadeOrder();
    return order.slice(0, Math.max(0, order.indexOf(id))).reverse();
  }

  /** Returns a function that ends the subscription. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Holds one breakpoint whatever the width, until it is called without one. */
  forceBreakpoint(id?: string | null): void {
    if (id && !this.getCascadeOrder().includes(id)) throw new Error(`The project has no breakpoint “${id}”.`);
    this.forced = id;
    this.follow();
  }

  private follow(): void {
    const previousBreakpoint = this.current;
    this.current = this.forced || this.getBreakpointForWidth(innerWidth);
    if (this.current === previousBreakpoint) return;
    for (const listener of [...this.listeners])
      listener({ breakpoint: this.current, previousBreakpoint, width: innerWidth });
  }
}

/** Gives a node the values of the present breakpoint, also while it is not mounted. */
export const breakpoints: Feature = (node) => {
  const manager = node.app.service(BreakpointManager);
  const follow = () => {
    node.breakpoint = manager.getCurrentBreakpoint();
    node.restyle();
  };
  follow();
  return { released: manager.subscribe(follow) };
};
