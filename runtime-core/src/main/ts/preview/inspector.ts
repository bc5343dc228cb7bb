import { Visual } from "../dom/visual";
import type { Node } from "../engine/node";
import type { Scope } from "../engine/scope";

const ACCENT = "#0d99ff";
const PRESSES = ["pointerdown", "pointerup", "mousedown", "mouseup", "click"];

/** Outlines the elements of the editor's selection, and finds the node of an element that is picked. */
export class Inspector {
  /** It lies outside the body, so that drawing it is no change to the app. */
  private readonly layer = document.documentElement.appendChild(document.createElement("div"));
  private component = "";
  private ids: string[] = [];
  private picking = false;
  private hovered?: Visual;
  private drawing = false;

  constructor(
    container: HTMLElement,
    private readonly scopes: Set<Scope>,
    picked: (component: string, id: string) => void,
  ) {
    this.layer.id = "soba-outlines";
    this.layer.style.cssText = "all:initial;position:fixed;left:0;top:0;z-index:2147483647;pointer-events:none";
    this.layer.popover = container.popover;
    const redraw = () => this.redraw();
    new MutationObserver(redraw).observe(container, {
      attributes: true,
      characterData: true,
      childList: true,
      subtree: true,
    });
    for (const type of ["resize", "scroll", "load"]) addEventListener(type, redraw, true);
    container.addEventListener("scroll", redraw, true);
    addEventListener("mousemove", (event) => this.hover(event.composedPath()[0]), true);
    document.documentElement.addEventListener("mouseleave", () => this.hover(null));
    for (const type of PRESSES) {
      addEventListener(
        type,
        (event) => {
          if (!this.picking) return;
          event.stopPropagation();
          if (type.startsWith("pointer")) return;
          event.preventDefault();
          const node = type === "click" ? this.nodeOf(event.composedPath()[0]) : undefined;
          if (node?.plan.spec.id !== undefined) picked(node.scope.plan.name, node.plan.spec.id);
        },
        true,
      );
    }
  }

  select(component: string, ids: string[]): void {
    this.component = component;
    this.ids = ids;
    this.redraw();
  }

  setPicking(picking: boolean): void {
    this.picking = picking;
    this.hovered = undefined;
    this.redraw();
  }

  private hover(target: EventTarget | null): void {
    const node = this.picking ? this.nodeOf(target) : undefined;
    if (node === this.hovered) return;
    this.hovered = node;
    this.redraw();
  }

  /** The innermost node of the project whose box holds the target. */
  private nodeOf(target: EventTarget | null): Visual | undefined {
    const owners = new Map<Element | undefined, Visual>();
    for (const scope of this.scopes) {
      for (const node of scope.nodes) if (node instanceof Visual && node.plan.spec.id) owners.set(node.element, node);
    }
    let element = target instanceof Element ? target : null;
    while (element && !owners.has(element)) element = element.parentElement;
    return element ? owners.get(element) : undefined;
  }

  private selectedBoxes(): Node[] {
    const boxes: Node[] = [];
    for (const scope of this.scopes) {
      if (scope.plan.name !== this.component) continue;
      for (const node of scope.nodes) if (this.ids.includes(node.plan.spec.id ?? "")) node.collectBoxes(boxes);
    }
    return boxes;
  }

  private redraw(): void {
    if (this.drawing || !(this.ids.length || this.hovered || this.layer.firstChild)) return;
    this.drawing = true;
    requestAnimationFrame(() => {
      this.drawing = false;
      const outlines = this.selectedBoxes().flatMap((box) => outlineOf(box, "transparent"));
      // An app in the top layer can be outlined only by what enters that layer after it.
      if (this.layer.popover) for (const shown of [false, true]) this.layer.togglePopover(shown);
      this.layer.replaceChildren(...outlines, ...outlineOf(this.hovered, `${ACCENT}22`));
    });
  }
}

function outlineOf(node: Node | undefined, fill: string): HTMLElement[] {
  if (!(node instanceof Visual) || !node.element?.isConnected) return [];
  const { left, top, width, height } = node.element.getBoundingClientRect();
  if (top > innerHeight || top + height < 0) return [];
  const outline = document.createElement("div");
  outline.style.cssText = `position:absolute;box-sizing:border-box;border:2px solid ${ACCENT};background:${fill};left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  return [outline];
}
