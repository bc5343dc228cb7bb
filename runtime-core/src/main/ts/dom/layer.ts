import type { Node } from "../engine/node";
import { NodePlan } from "../engine/plan";
import type { Scope } from "../engine/scope";
import type { Direction } from "./layout";
import type { Style, View } from "./view";
import { Visual } from "./visual";

/** A box that is in no graph: the one around the app, a page or a popup. */
export class Layer extends Visual {
  override children: Node[] = [];

  constructor(
    scope: Scope,
    private readonly style: Style,
    private readonly childDirection?: Direction,
    cssClassName?: string,
  ) {
    super(scope, new NodePlan({ type: "", parameters: { cssClassName } }));
  }

  protected view(): View {
    return { tag: "div", style: { ...this.style } };
  }

  protected override direction(): Direction {
    return this.childDirection;
  }

  add(child: Node): void {
    child.parent = this;
    this.children.push(child);
    this.childrenChanged();
  }

  remove(child: Node): void {
    child.dispose();
    this.children = this.children.filter((other) => other !== child);
    this.childrenChanged();
  }

  drawInto(container: ParentNode): void {
    container.prepend(this.draw());
  }

  protected override stop(): void {
    for (const child of this.children) child.dispose();
  }
}

export const COLUMN: Style = { display: "flex", flexDirection: "column", alignItems: "flex-start" };
