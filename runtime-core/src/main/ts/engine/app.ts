import type { Node } from "./node";
import { type Cast, ComponentPlan, type NodePlan } from "./plan";
import type { Scope } from "./scope";
import type { AppSpec } from "./spec";

const PASSES_PER_FRAME = 10;

export type NodeClass = new (scope: Scope, plan: NodePlan) => Node;

/** The code that the linker chose for this app. */
export interface Library {
  nodes: Record<string, NodeClass>;
  casts: Record<string, Cast>;
  features: Record<string, unknown>;
  /** Run once, before any node. */
  setups: Record<string, (app: App) => void>;
  /** Services that start before the first node. */
  services: Record<string, new (app: App) => unknown>;
}

/** All that the engine needs from the place where it runs. */
export interface Host {
  requestFrame(frame: () => void): void;
  now(): number;
  /** Returns a function that cancels the call. */
  after(milliseconds: number, action: () => void): () => void;
  failed(node: Node, error: unknown): void;
  succeeded?(node: Node): void;
  /** Kept up to date if the host provides it. */
  scopes?: Set<Scope>;
}

export interface Drawable {
  redraw(): void;
}

/** A running app: its plans, and the frame loop that updates dirty nodes. It asks for no frame while idle. */
export class App {
  readonly plans = new Map<string, ComponentPlan>();
  /** Counts the runs of the passes. Cycle limits apply within one. */
  epoch = 0;
  /** While an earlier state is put back, values travel but no signal fires. */
  quiet = false;
  private dirty: Node[] = [];
  private frameStarts: (() => void)[] = [];
  private drawables: Drawable[] = [];
  private readonly animations = new Set<(now: number) => void>();
  private readonly services = new Map<unknown, unknown>();
  private requested = false;
  private busy = false;
  private hurried = false;

  constructor(
    public spec: AppSpec,
    readonly library: Library,
    readonly host: Host,
  ) {
    for (const setup of Object.values(library.setups)) setup(this);
  }

  plan(component: string): ComponentPlan | undefined {
    if (!this.plans.has(component) && Object.hasOwn(this.spec.components, component)) {
      this.plans.set(component, new ComponentPlan(component, this.spec.components[component], this.library.casts));
    }
    return this.plans.get(component);
  }

  /** This app's one instance of a class that several nodes share. */
  service<T>(kind: new (app: App) => T): T {
    if (!this.services.has(kind)) this.services.set(kind, new kind(this));
    return this.services.get(kind) as T;
  }

  schedule(node: Node): void {
    this.dirty.push(node);
    this.wake();
  }

  nextFrame(action: () => void): void {
    this.frameStarts.push(action);
    this.wake();
  }

  draw(drawable: Drawable): void {
    this.drawables.push(drawable);
    this.wake();
  }

  /** Calls `step` in every frame until the returned function is called. */
  animate(step: (now: number) => void): () => void {
    this.animations.add(step);
    this.wake();
    return () => this.animations.delete(step);
  }

  /** For nodes that build content while being drawn: shows it in this frame, not in the next. */
  hurry(): void {
    this.hurried = true;
  }

  frame(): void {
    this.work(() => {
      for (const action of this.frameStarts.splice(0)) action();
      this.runPasses();
      const now = this.host.now();
      for (const step of [...this.animations]) step(now);
    });
  }

  /** Updates and draws at once, so that nodes act inside the user's gesture. */
  flush(): void {
    this.work(() => this.runPasses());
  }

  private work(update: () => void): void {
    if (this.busy) return;
    this.busy = true;
    try {
      update();
      this.drawAll();
      for (let turn = 0; this.hurried && turn < PASSES_PER_FRAME; turn++) {
        this.hurried = false;
        this.runPasses();
        this.drawAll();
      }
    } finally {
      this.busy = false;
      if (this.dirty.length || this.frameStarts.length || this.drawables.length || this.animations.size) this.wake();
    }
  }

  private runPasses(): void {
    this.epoch++;
    for (let pass = 0; pass < PASSES_PER_FRAME && this.dirty.length; pass++) {
      for (const node of this.dirty.splice(0)) node.update();
    }
  }

  private drawAll(): void {
    for (const drawable of this.drawables.splice(0)) drawable.redraw();
  }

  private wake(): void {
    if (this.requested || this.busy) return;
    this.requested = true;
    this.host.requestFrame(() => {
      this.requested = false;
      this.frame();
    });
  }
}
