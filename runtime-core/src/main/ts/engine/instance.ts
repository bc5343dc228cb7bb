import { Node } from "./node";
import { NodePlan } from "./plan";
import { Scope } from "./scope";

const MAX_DEPTH = 100;

/** A component, used as a node. */
export class Instance extends Node {
  inner?: Scope;
  /** Hears the outputs of an instance that another node made, and that so has no wires. */
  onOutput?: (port: string, value: unknown, instance: Instance) => void;
  private notifying = false;

  override start(): void {
    const plan = this.app.plan(this.plan.spec.type);
    if (!plan) {
      this.app.host.failed(this.parent ?? this, `There is no component named ${this.plan.spec.type}.`);
    } else if (this.scope.depth >= MAX_DEPTH) {
      this.app.host.failed(this.parent ?? this, `${plan.name} is nested more than ${MAX_DEPTH} deep.`);
    } else {
      this.inner = new Scope(this.app, plan, this);
      this.inner.build();
    }
  }

  /** Hook: an edit in the preview gave the component other inputs. */
  inputsChanged(): void {}

  /** The nodes of one kind that lie directly in this component. */
  find<T extends Node>(kind: abstract new (...args: never[]) => T): T[] {
    return (this.inner?.nodes ?? []).filter((node): node is T => node instanceof kind);
  }

  protected override receive(port: string, value: unknown): void {
    for (const node of this.inner?.nodes ?? []) if (node instanceof ComponentInputs) node.send(port, value);
  }

  protected override markDownstream(): void {
    this.markReceivers();
    for (const node of this.inner?.nodes ?? []) if (node instanceof ComponentInputs) node.markDirty();
  }

  protected override pull(): void {
    this.update();
    for (const node of this.inner?.nodes ?? []) if (node instanceof ComponentOutputs) node.update();
  }

  override collectBoxes(boxes: Node[]): void {
    const root = this.inner?.plan.spec.root;
    if (root !== undefined) this.inner?.nodes[root].collectBoxes(boxes);
  }

  /** The change may be in the component's root or among the children that it was given, so both places hear of it. */
  override childrenChanged(): void {
    if (this.notifying) return;
    this.notifying = true;
    super.childrenChanged();
    for (const slot of this.find(ComponentChildren)) slot.childrenChanged();
    this.notifying = false;
  }

  protected override stop(): void {
    this.inner?.dispose();
  }
}

/** Starts an instance that is in no graph: the app itself, a page, a popup or a row. */
export function open<T extends Instance>(kind: new (scope: Scope, plan: NodePlan) => T, type: string, parent: Node): T {
  const { memo } = parent.plan;
  if (!memo.has(type)) memo.set(type, new NodePlan({ type }));
  const instance = new kind(parent.scope, memo.get(type) as NodePlan);
  instance.parent = parent;

  instance.start();
  instance.markDirty();
  return instance;
}

export class ComponentInputs extends Node {
  override read(port: string): unknown {
    return this.scope.owner?.inputs[port];
  }

  protected override drives(output: string): boolean {
    return !!this.scope.owner?.isWired(output);
  }

  protected override updateFeeders(): void {
    this.scope.owner?.update();
  }
}

export class ComponentOutputs extends Node {
  protected override receive(port: string, value: unknown): void {
    const { owner } = this.scope;
    owner?.send(port, value);
    owner?.onOutput?.(port, value, owner);
  }

  protected override markDownstream(): void {
    this.scope.owner?.markReceivers();
  }
}

export class ComponentChildren extends Node {
  override collectBoxes(boxes: Node[]): void {
    for (const child of this.scope.owner?.children ?? []) child.collectBoxes(boxes);
  }
}
