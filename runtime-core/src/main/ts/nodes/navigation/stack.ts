import { text } from "../../dom/css";
import { COLUMN, Layer } from "../../dom/layer";
import type { Direction } from "../../dom/layout";
import { surfaceOf } from "../../dom/surface";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import { Instance, open } from "../../engine/instance";
import type { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { address, currentPath, currentQuery, outerTrail, segments } from "./address";
import { Destinations, PAGE_BOX } from "./destinations";
import { animate, isAnimated, type Transition } from "./stack-transition";
import { WayBack } from "./way-back";

/** The compiler works these out from the stack's list of components. */
interface Entry {
  id: string;
  label: string;
  component: string;
  path: string;
}

/** What a Push Component To Stack node asks for. */
export interface Push {
  parameters: Values;
  transition?: Transition;
  returned?(action: string | undefined, results: Values): void;
}

/** A component on a stack. It keeps running while others cover it. */
export class Card extends Instance {
  pop?: (action: string | undefined, results: Values) => void;
}

interface Level extends Push {
  entry: Entry;
  box: Layer;
}

export class Stacks extends Destinations<Stack> {}

export class Stack extends Visual {
  /** The part of the address that leads to the top component. */
  trail?: string[];
  private levels: Level[] = [];
  /** The boxes on the page, which are two during a transition. */
  private showing: Layer[] = [];
  private endTransition?: () => void;
  /** A stack with routes goes back with the history. */
  private readonly goBack = (): boolean => {
    const top = this.levels.at(-1);
    if (!this.element || this.get("useRoutes") || this.levels.length < 2) return false;
    this.pop();
    top?.returned?.(undefined, {});
    return true;
  };

  override start(): void {
    super.start();
    this.send("isTransitioning", false);
    this.app.service(Stacks).all.add(this);
    this.app.service(WayBack).steps.add(this.goBack);
  }

  protected override defaults(): Values {
    return { name: "Main", clip: true, entries: [] };
  }

  protected override actingPorts(): string[] {
    return ["entries", "startPage"];
  }

  protected override direction(): Direction {
    return "column";
  }

  protected override content(): Node[] {
    return [...super.content(), ...this.showing];
  }

  protected view({ clip, backgroundColor }: Values): View {
    const style = { ...COLUMN, position: "relative", flex: "1 1 100%", alignSelf: "stretch" };
    return {
      tag: "div",
      style: { ...style, overflow: clip ? "hidden" : undefined, backgroundColor: text(backgroundColor) },
    };
  }

  protected override appeared(): void {
    if (!this.levels.length) this.restart(this.entryInAddress());
    this.app.service(Stacks).release();
    this.app.hurry();
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if (this.element && this.actingPorts().includes(port)) this.defer(this.reset);
  }

  protected override trigger(port: string): void {
    if (port === "reset") this.defer(this.reset);
  }

  private reset(): void {
    this.restart();
    this.writeAddress();
  }

  private entries(): Entry[] {
    return this.get("entries") as Entry[];
  }

  private startEntry(): Entry | undefined {
    return this.entries().find(({ id }) => id === this.get("startPage")) ?? this.entries()[0];
  }

  private trailTo({ path }: Entry): string[] {
    return [...outerTrail(this.scope), ...segments(path)];
  }

  private entryInAddress(): Entry | undefined {
    const path = currentPath(this.app);
    const fits = (entry: Entry) => this.trailTo(entry).every((segment, index) => segment === path[index]);
    const matches = this.get("useRoutes") ? this.entries().filter(fits) : [];
    return matches.sort((a, b) => b.path.length - a.path.length)[0];
  }

  followAddress(): void {
    const entry = this.entryInAddress() ?? this.startEntry();
    if (!this.get("useRoutes") || entry === this.levels.at(-1)?.entry) return;
    if (entry === this.levels.at(-2)?.entry) this.pop();
    else this.restart(entry);
  }

  private writeAddress(): void {
    if (!this.trail) return;
    const query = Object.entries(this.levels.at(-1)?.parameters ?? {}).filter(([, value]) => typeof value !== "object");
    surfaceOf(this.app).addressBar.history.pushState(
      null,
      "",
      address(this.app, this.trail, Object.fromEntries(query)),
    );
  }

  private restart(entry = this.startEntry()): void {
    this.clear();
    if (entry) this.add(entry, { parameters: this.get("useRoutes") ? currentQuery(this.app) : {} });
    this.settle();
  }

  /** Says whether the stack has that component. Without an id it takes the first. */
  go(id: unknown, push: Push, replacesAll: boolean): boolean {
    const entry = this.entries().find((candidate) => id === undefined || candidate.id === id);
    if (!entry) return false;
    this.endTransition?.();
    if (replacesAll) this.clear();
    const lower = this.levels.at(-1);
    const upper = this.add(entry, push);
    this.settle();
    this.writeAddress();
    if (lower) this.transit(upper, lower, false);
    return true;
  }

  private add(entry: Entry, push: Push): Level {
    const box = new Layer(this.scope, PAGE_BOX, "column");
    box.parent = this;
    const card = open(Card, entry.component, box);
    for (const [port, value] of Object.entries(push.parameters)) card.push(port, value);
    box.add(card);
    const level = { ...push, entry, box };
    card.pop = (action, results) => {
      if (level !== this.levels.at(-1) || this.levels.length < 2) return;
      this.pop();
      this.writeAddress();
      push.returned?.(action, results);
    };
    this.levels.push(level);
    return level;
  }

  private pop(): void {
    this.endTransition?.();
    const upper = this.levels.pop() as Level;
    this.settle();
    this.transit(upper, this.levels.at(-1) as Level, true);
  }

  /** Shows the top component alone, and tells the graph of it. */
  private settle(): void {
    const top = this.levels.at(-1);
    this.showing = top ? [top.box] : [];
    this.trail = top && this.get("useRoutes") ? this.trailTo(top.entry) : undefined;
    this.childrenChanged();
    this.sendChange("topPageName", top?.entry.label);
    this.sendChange("stackDepth", this.levels.length);
  }

  private transit(upper: Level, lower: Level, isBack: boolean): void {
    const { transition } = upper;
    const leaving = (isBack ? upper : lower).box.element;
    let animations: Animation[] = [];
    const end = () => {
      this.endTransition = undefined;
      for (const animation of animations) animation.cancel();
      if (isBack) upper.box.dispose();
      this.settle();
      // The box may be on top again before the next drawing.
      if (leaving) Object.assign(leaving, { inert: false }).style.position = PAGE_BOX.position;
      this.sendChange("isTransitioning", false);
    };
    if (!transition || !leaving || !isAnimated(transition)) {
      end();
      return;
    }
    this.endTransition = end;
    this.showing = [lower.box, upper.box];
    this.sendChange("isTransitioning", true);
    Object.assign(leaving, { inert: true }).style.position = "absolute";
    const start = () => {
      if (this.endTransition !== end) return;
      if (!upper.box.element || !lower.box.element) return end();
      animations = animate(transition, upper.box.element, lower.box.element, isBack);
      animations[0].onfinish = () => {
        end();
        this.app.flush();
      };
    };
    // By then both are drawn, and neither has been painted.
    this.app.draw({ redraw: () => queueMicrotask(start) });
  }

  private clear(): void {
    this.endTransition?.();
    for (const { box } of this.levels.splice(0)) box.dispose();
  }

  protected override stop(): void {
    this.clear();
    this.app.service(Stacks).all.delete(this);
    this.app.service(WayBack).steps.delete(this.goBack);
  }
}
