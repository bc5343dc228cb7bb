import { Node } from "../engine/node";
import type { Values } from "../engine/spec";
import { customStyle, text } from "./css";
import type { Direction } from "./layout";
import { flatten, layers, overlay } from "./look";
import { surfaceOf } from "./surface";
import { type Drawing, render, type View } from "./view";

/** An ability that is linked and attached only where a node's ports call for it. */
export interface Behaviour {
  events?: Record<string, (event: Event) => void>;
  trigger?(port: string): void;
  drawing?(): void;
  drawn?(element: HTMLElement): void;
  hidden?(): void;
  /** The node is gone, or no longer has this behaviour. */
  released?(): void;
  /** Asked when the children have changed. While it says yes, the old ones stay on the page. */
  holdsChildren?(): boolean;
}

export type Feature = (node: Visual) => Behaviour;

const NONE: never[] = [];

/** A node with a box on the page. Its parameters are layered, not queued, and it is drawn at the end of a frame. */
export abstract class Visual extends Node {
  element?: HTMLElement;
  /** The active visual states, the weakest first. */
  states: string[] = NONE;
  breakpoint?: string;
  /** Values on their way from one visual state to the next. */
  passing?: Values;
  /** The box that this one is drawn in, which may be in another component. */
  holder?: Visual;
  /** Set when the view depends on more than parameters, and so cannot be shared. */
  protected ownLook = false;
  private layered?: Values;
  private wired?: Values;
  private drawing?: Drawing;
  private parentDirection: Direction;
  private boxes: Visual[] = NONE;
  private behaviours: Behaviour[] = NONE;
  private staleView = true;
  private staleChildren = true;
  private queued = false;

  protected abstract view(values: Values, parent: Direction): View;

  /** Hook: the weakest layer of parameters. */
  protected defaults(): Values | undefined {
    return undefined;
  }

  /** Hook: how the children are laid out. */
  protected direction(): Direction {
    return undefined;
  }

  /** Hook: ports that act as a logic node's do, so that their parameters go through `receive`. */
  protected actingPorts(): string[] {
    return NONE;
  }

  /** Hook: says that a port has no part in the view, which instances can then go on sharing. */
  protected isContent(port: string): boolean {
    return port === "mounted";
  }

  /** Hook: the nodes that are shown inside this one. */
  protected content(): Node[] {
    return this.children ?? NONE;
  }

  /** Hook: sets what the view leaves out. */
  protected paint(_element: HTMLElement, _isNew: boolean): void {}

  /** Hook: the node is now on the page. */
  protected appeared(): void {}

  override start(): void {
    this.attachFeatures();
  }

  attachFeatures(): void {
    const { features } = this.app.library;
    this.releaseFeatures();
    this.behaviours = this.plan.spec.features?.map((name) => (features[name] as Feature)(this)) ?? NONE;
    if (this.element) this.listen(this.element);
  }

  private releaseFeatures(): void {
    for (const behaviour of this.behaviours) {
      behaviour.hidden?.();
      behaviour.released?.();
    }
  }

  override dispose(): void {
    super.dispose();
    this.releaseFeatures();
  }

  /** The parameters in the present states, before wires. Instances in the same states share them. */
  parameters(): Values {
    this.layered ??= this.shared("", () => flatten([this.defaults(), ...layers(this, this.states, this.breakpoint)]));
    return this.layered;
  }

  get(port: string): unknown {
    const wired = this.wired?.[port];
    return wired === undefined ? this.parameters()[port] : wired;
  }

  override parameter(port: string): unknown {
    if (!this.actingPorts().includes(port)) return undefined;
    return this.plan.spec.arrays?.[port] ? super.parameter(port) : this.parameters()[port];
  }

  override queueParameters(): void {
    for (const port of this.actingPorts()) {
      const value = this.parameter(port);
      if (value !== undefined) this.enqueue(port, value);
    }
  }

  override read(port: string): unknown {
    return port === "this" ? this : this.outputs[port];
  }

  /** For scripts that are handed this node. */
  getDOMElement(): HTMLElement | undefined {
    return this.element;
  }

  /** For scripts: shows a component that they made as this node's last child. */
  addChild(child: Node): void {
    child.parent = this;
    this.children = [...(this.children ?? []), child];
    this.childrenChanged();
  }

  removeChild(child: Node): void {
    this.children = this.children?.filter((other) => other !== child);
    this.childrenChanged();
  }

  protected override receive(port: string, value: unknown): void {
    this.wired ??= {};
    this.wired[port] = value === undefined ? value : overlay(this.wired[port], value);
    if (port === "mounted") this.parent?.childrenChanged();
    if (port === "variant") this.restyle();
    else this.ownLook ||= !this.isContent(port);
    this.invalidate();
  }

  protected override trigger(port: string): void {
    for (const behaviour of this.behaviours) behaviour.trigger?.(port);
  }

  /** To be called when other layers of parameters apply. */
  restyle(): void {
    const mounted = this.layered?.mounted;
    this.layered = undefined;
    if (mounted !== this.parameters().mounted) this.parent?.childrenChanged();
    this.invalidate();
  }

  invalidate(): void {
    this.staleView = true;
    this.requestDraw();
  }

  override childrenChanged(): void {
    this.staleChildren = true;
    this.requestDraw();
  }

  override collectBoxes(boxes: Node[]): void {
    const mounted = this.get("mounted");
    if (!this.disposed && (mounted || mounted === undefined)) boxes.push(this);
  }

  handleEvent(event: Event): void {
    for (const behaviour of this.behaviours) behaviour.events?.[event.type]?.(event);
    this.app.flush();
  }

  redraw(): void {
    this.queued = false;
    try {
      if (this.element && !this.disposed) this.draw();
    } catch (error) {
      this.app.host.failed(this, error);
    }
  }

  private requestDraw(): void {
    if (this.queued || !this.element) return;
    this.queued = true;
    this.app.draw(this);
  }

  private shared<T>(key: string, make: () => T): T {
    const { memo } = this.plan;
    const isPlain = !this.states.length && !this.breakpoint && !this.wired?.variant;
    const fullKey = isPlain ? key : `${key}|${this.states}|${this.breakpoint}|${this.wired?.variant}`;
    if (!memo.has(fullKey)) memo.set(fullKey, make());
    return memo.get(fullKey) as T;
  }

  private currentView(): View {
    const complete = (values: Values) => {
      const view = this.view(values, this.parentDirection);
      Object.assign(view.style, customStyle(values.styleCss, surfaceOf(this.app)));
      view.attributes = { ...view.attributes, class: text(values.cssClassName) };
      return view;
    };
    if (this.ownLook || this.passing) return complete(flatten([this.parameters(), this.passing, this.wired]));
    return this.shared(this.parentDirection ?? "free", () => complete(this.parameters()));
  }

  protected draw(): HTMLElement {
    if (this.staleView) {
      for (const behaviour of this.behaviours) behaviour.drawing?.();
      this.staleView = false;
      this.drawing = render(this.currentView(), this.drawing);
      const element = this.drawing.element as HTMLElement;
      const isNew = element !== this.element;
      this.element = element;
      if (isNew) this.listen(element);
      this.staleChildren ||= isNew || (this.boxes.length > 0 && this.boxes[0].parentDirection !== this.direction());
      this.paint(element, isNew);
      for (const behaviour of this.behaviours) behaviour.drawn?.(element);
    }
    if (this.staleChildren && (this.content().length || this.boxes.length))
      this.drawChildren(this.element as HTMLElement);
    this.staleChildren = false;
    return this.element as HTMLElement;
  }

  private listen(element: HTMLElement): void {
    for (const { events } of this.behaviours) for (const type in events) element.addEventListener(type, this);
  }

  private drawChildren(element: HTMLElement): void {
    if (this.behaviours.some((behaviour) => behaviour.holdsChildren?.())) return;
    const boxes: Visual[] = [];
    for (const child of this.content()) child.collectBoxes(boxes);
    if (this.boxes.length) {
      const kept = new Set(boxes);
      for (const box of this.boxes) if (!kept.has(box) && box.holder === this) box.hide();
    }
    this.boxes = boxes;
    const direction = this.direction();
    this.arrange(
      element,
      boxes.map((box, index) => box.show(this, direction, index)),
    );
    this.sendChange("childrenCount", boxes.length);
  }

  /** Elements that are already in place are never moved, so that they keep focus and scroll position. */
  protected arrange(element: HTMLElement, children: HTMLElement[]): void {
    let previous: ChildNode | undefined = this.drawing?.parts?.findLast(Boolean)?.element;
    for (const child of children) {
      const place = previous ? previous.nextSibling : element.firstChild;
      if (child !== place) element.insertBefore(child, place);
      previous = child;
    }
  }

  private show(holder: Visual, direction: Direction, index: number): HTMLElement {
    const isNew = !this.element;
    this.holder = holder;
    this.staleView ||= isNew || direction !== this.parentDirection;
    this.parentDirection = direction;
    const element = this.draw();
    this.sendChange("childIndex", index);
    if (isNew) {
      this.appeared();
      this.pulse("didMount");
    }
    return element;
  }

  private hide(): void {
    this.element?.remove();
    this.pulse("willUnmount");
    for (const behaviour of this.behaviours) behaviour.hidden?.();
    for (const box of this.boxes) if (box.holder === this) box.hide();
    this.boxes = NONE;
    this.element = this.drawing = this.holder = undefined;
  }
}
