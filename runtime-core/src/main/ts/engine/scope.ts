import type { App } from "./app";
import type { Instance } from "./instance";
import type { Node } from "./node";
import type { ComponentPlan, NodePlan, Wire } from "./plan";

/** The nodes inside one component instance. */
export class Scope {
  nodes: Node[] = [];
  readonly depth: number;
  onDispose?: () => void;

  constructor(
    readonly app: App,
    public plan: ComponentPlan,
    readonly owner?: Instance,
  ) {
    this.depth = owner ? owner.scope.depth + 1 : 0;
  }

  build(): void {
    this.app.host.scopes?.add(this);
    this.nodes = this.plan.nodes.map((plan) => this.create(plan));
    this.arrange();
    for (const node of this.nodes) node.queueParameters();
    for (const wire of this.plan.wires) this.connect(wire);
    for (const node of this.nodes) {
      node.start();
      node.markDirty();
    }
  }

  create(plan: NodePlan): Node {
    const { type } = plan.spec;
    return new this.app.library.nodes[type[0] === "/" ? "/" : type](this, plan);
  }

  /** Puts each node under its parent in the visual tree. */
  arrange(): void {
    for (const node of this.nodes) {
      const index = node.plan.spec.parent;
      const parent = index === undefined ? undefined : this.nodes[index];
      node.parent = parent ?? this.owner;
      if (!parent) continue;
      parent.children ??= [];
      parent.children.push(node);
    }
  }

  connect(wire: Wire): void {
    const value = this.nodes[wire.from].read(wire.output);
    if (value !== undefined) this.nodes[wire.to].deliver(wire, value);
  }

  /** The first answer that `ask` gives for this instance or one around it. */
  nearest<T>(ask: (instance: Instance) => T | undefined): T | undefined {
    return this.owner && (ask(this.owner) ?? this.owner.scope.nearest(ask));
  }

  dispose(): void {
    this.app.host.scopes?.delete(this);
    for (const node of this.nodes) node.dispose();
    this.onDispose?.();
  }
}
