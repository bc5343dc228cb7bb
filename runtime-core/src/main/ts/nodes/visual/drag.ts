import { EASE_OUT, mixNumbers, tween } from "../../animation/tween";
import { amount, clamp } from "../../dom/css";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

const AXES = [
  { name: "X", pointer: "clientX", start: "left", end: "right", padding: ["paddingLeft", "paddingRight"] },
  { name: "Y", pointer: "clientY", start: "top", end: "bottom", padding: ["paddingTop", "paddingBottom"] },
] as const;
type Axis = (typeof AXES)[number];

const TOUCH_ACTIONS: Record<string, string> = { x: "pan-y", y: "pan-x", both: "none" };

/** Has no box of its own, and moves its child. */
export class Drag extends Visual {
  override readonly outputs = { positionX: 0, positionY: 0, deltaX: 0, deltaY: 0 };
  private readonly glides: Record<string, (() => void) | undefined> = {};
  private gesture?: AbortController;

  protected override defaults(): Values {
    return { enabled: true, axis: "x", useParentBounds: true };
  }

  protected override actingPorts(): string[] {
    return ["inputPositionX", "inputPositionY"];
  }

  override getDOMElement(): HTMLElement | undefined {
    return (this.element?.firstElementChild as HTMLElement | null) ?? undefined;
  }

  protected view(): View {
    return { tag: "div", style: { display: "contents" } };
  }

  protected override paint(element: HTMLElement): void {
    element.onpointerdown = (press) => this.grab(press);
    // Or the browser would start to drag a picture or a selection away.
    element.ondragstart = element.onselectstart = () => !this.gesture;
    this.place();
  }

  protected override arrange(element: HTMLElement, children: HTMLElement[]): void {
    super.arrange(element, children);
    this.place();
  }

  private place(): void {
    const style = this.getDOMElement()?.style;
    if (!style) return;
    style.translate = `${this.outputs.positionX}px ${this.outputs.positionY}px`;
    style.touchAction = this.get("enabled") ? TOUCH_ACTIONS[String(this.get("axis"))] : "";
  }

  private position({ name }: Axis): number {
    return this.outputs[`position${name}`];
  }

  private moveTo(axis: Axis, position: number): void {
    this.send(`delta${axis.name}`, position - this.position(axis));
    this.sendChange(`position${axis.name}`, position);
    this.place();
  }

  /** The least and greatest position at which the child is still inside the parent. */
  private limits(axis: Axis, scale: number): [number, number] {
    const [child, parent] = [this.getDOMElement(), this.holder?.element];
    if (!child || !parent || !this.get("useParentBounds")) return [-Infinity, Infinity];
    const [inner, outer] = [child.getBoundingClientRect(), parent.getBoundingClientRect()];
    const [before, behind] = axis.padding.map((side) => amount(getComputedStyle(parent)[side]));
    const meeting = (edge: Axis["start" | "end"]) => this.position(axis) + (outer[edge] - inner[edge]) / scale;
    const ends = [meeting(axis.start) + before, meeting(axis.end) - behind];
    return [Math.min(...ends), Math.max(...ends)];
  }

  private grab(press: PointerEvent): void {
    if (!this.get("enabled") || press.button || this.gesture) return;
    const scale = amount(this.get("scale")) || 1;
    const movers = AXES.filter(({ name }) => ["both", name.toLowerCase()].includes(String(this.get("axis")))).map(
      (axis) => {
        this.glides[axis.name]?.();
        const [from, limits] = [this.position(axis), this.limits(axis, scale)];
        return (move: PointerEvent) =>
          this.moveTo(axis, clamp(from + (move[axis.pointer] - press[axis.pointer]) / scale, ...limits));
      },
    );
    const gesture = new AbortController();
    this.gesture = gesture;
    const on = (type: "pointermove" | "pointerup" | "pointercancel", action: (event: PointerEvent) => void) => {
      const listener = (event: PointerEvent) => {
        if (event.pointerId === press.pointerId) action(event);
        this.app.flush();
      };
      window.addEventListener(type, listener, { signal: gesture.signal, capture: true });
    };
    const drop = () => {
      this.letGo();
      this.pulse("onStop");
    };
    on("pointermove", (move) => {
      for (const mover of movers) mover(move);
      this.pulse("onDrag");
    });
    on("pointerup", drop);
    on("pointercancel", drop);
    this.pulse("onStart");
    this.app.flush();
  }

  private letGo(): void {
    this.gesture?.abort();
    this.gesture = undefined;
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    const axis = AXES.find(({ name }) => port === `inputPosition${name}`);
    if (axis && amount(value) !== this.position(axis)) this.moveTo(axis, amount(value));
  }

  protected override trigger(port: string): void {
    const axis = AXES.find(({ name }) => port === `snapToPosition${name}.do`);
    if (axis) this.defer(() => this.snap(axis));
  }

  private snap(axis: Axis): void {
    const setting = (name: string) => this.get(`snapToPosition${axis.name}.${name}`);
    const [from, to] = [this.position(axis), amount(setting("value"))];
    this.glides[axis.name]?.();
    this.glides[axis.name] = tween(
      this.app,
      { ...EASE_OUT, dur: amount(setting("duration"), EASE_OUT.dur) },
      (progress) => this.moveTo(axis, mixNumbers(from, to, progress)),
    );
  }

  protected override stop(): void {
    this.letGo();
    for (const { name } of AXES) this.glides[name]?.();
  }
}
