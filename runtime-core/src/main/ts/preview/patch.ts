import { Visual } from "../dom/visual";
import type { App } from "../engine/app";
import type { Node } from "../engine/node";
import { ComponentPlan, type NodePlan, type Wire } from "../engine/plan";
import type { Scope } from "../engine/scope";
import type { AppSpec, ComponentSpec } from "../engine/spec";

/** Scripts are functions here, and are the same if their text is. */
export const fingerprint = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part) => (typeof part === "function" ? String(part) : part));

/** Turns a running app into an edited one. Nodes that the edit left in place keep their state. */
export function patch(app: App, spec: AppSpec, scopes: Set<Scope>): void {
  const before = app.spec;
  const looks = ({ variants, textStyles }: AppSpec) => fingerprint([variants, textStyles]);
  const restyled = looks(before) !== looks(spec);
  // Whoever started the app chose these, and an edit of them starts it again.
  app.spec = { ...spec, root: before.root, pathUrls: before.pathUrls, bodyScroll: before.bodyScroll };
  for (const name of [...app.plans.keys()]) {
    if (restyled || !isSame(before.components[name], spec.components[name])) app.plans.delete(name);
  }
  for (const scope of [...scopes]) {
    if (!scopes.has(scope)) continue;
    // A row or page of a deleted component stays as an empty one, so that an undo fills it again.
    const plan = app.plan(scope.plan.name) ?? new ComponentPlan(scope.plan.name, { nodes: [] }, {});
    if (plan !== scope.plan) patchScope(scope, plan, restyled);
  }
}

/** An update shares with the spec before it what it has not changed, so most of this is decided at a glance. */
function isSame(one: ComponentSpec | undefined, other: ComponentSpec | undefined): boolean {
  if (one === other || !one || !other) return one === other;
  const alike = (first: unknown[] = [], second: unknown[] = []) =>
    first.length === second.length &&
    first.every((item, index) => item === second[index] || fingerprint(item) === fingerprint(second[index]));
  return (
    one.root === other.root &&
    alike(one.nodes, other.nodes) &&
    alike(one.wires, other.wires) &&
    alike(one.inputs, other.inputs)
  );
}

/** What a node was before the edit. */
interface Past {
  plan: NodePlan;
  children?: Node[];
  /** Only noted if they may change. */
  parameters?: Map<string, string | undefined>;
}

function patchScope(scope: Scope, plan: ComponentPlan, restyled: boolean): void {
  const { plan: oldPlan, nodes: oldNodes } = scope;
  const leaving = new Map<string | undefined, Node>();
  for (const node of oldNodes) leaving.set(node.plan.spec.id, node);
  const pasts: (Past | undefined)[] = [];

  scope.plan = plan;
  scope.nodes = plan.nodes.map((nodePlan, index) => {
    const { spec } = nodePlan;
    const kept = leaving.get(spec.id);
    if (kept?.plan.spec.type !== spec.type) return scope.create(nodePlan);
    leaving.delete(spec.id);
    const parameters = restyled || kept.plan.spec !== spec ? parametersOf(kept) : undefined;
    pasts[index] = { plan: kept.plan, children: kept.children, parameters };
    kept.plan = nodePlan;
    kept.children = undefined;
    return kept;
  });
  for (const node of leaving.values()) node.dispose();
  scope.arrange();

  const isOld = (wire: Wire) =>
    pasts[wire.to]?.plan.incoming.some(
      ({ from, output, input }) =>
        oldNodes[from] === scope.nodes[wire.from] && output === wire.output && input === wire.input,
    );
  const newWires = plan.wires.filter((wire) => !isOld(wire));
  const rewired = new Set(newWires.flatMap(({ from, to }) => [from, to]));
  const changed: number[] = [];
  scope.nodes.forEach((node, index) => {
    const past = pasts[index];
    if (past && !past.parameters && !rewired.has(index) && keepsItsPlace(node, past)) return;
    changed.push(index);
    if (past) patchNode(node, past.plan, past.parameters ?? parametersOf(node));
    else node.queueParameters();
  });
  for (const wire of newWires) scope.connect(wire);
  for (const index of changed) {
    const node = scope.nodes[index];
    if (!pasts[index]) node.start();
    node.childrenChanged();
    node.markDirty();
  }
  scope.owner?.childrenChanged();
  if (fingerprint(oldPlan.spec.inputs) !== fingerprint(plan.spec.inputs)) scope.owner?.inputsChanged();
}

/** Whether a node has lost no wire, and has the children that it had. */
const keepsItsPlace = ({ plan, children }: Node, past: Past): boolean =>
  plan.incoming.length === past.plan.incoming.length &&
  plan.receivers.length === past.plan.receivers.length &&
  children?.length === past.children?.length &&
  (!children || children.every((child, index) => child === past.children?.[index]));

function parametersOf(node: Node): Map<string, string | undefined> {
  const { parameters, arrays } = node.plan.spec;
  const values = { ...(node instanceof Visual ? node.parameters() : parameters), ...arrays };
  return new Map(Object.entries(values).map(([port, value]) => [port, fingerprint(value)]));
}

function patchNode(node: Node, oldPlan: NodePlan, before: Map<string, string | undefined>): void {
  if (node instanceof Visual) {
    node.restyle();
    node.attachFeatures();
  }
  const now = parametersOf(node);
  const wired = new Set(node.plan.incoming.map((wire) => wire.input));
  const changed = [...before.keys(), ...now.keys()].filter((port) => before.get(port) !== now.get(port));
  const unwired = oldPlan.incoming.map((wire) => wire.input);
  for (const port of new Set([...changed, ...unwired])) {
    const delivered = wired.has(port) && node.plan.incoming.some((wire) => hasDelivered(node, wire, port));
    if (!delivered && (changed.includes(port) || !wired.has(port))) node.push(port, node.parameter(port));
  }
}

const hasDelivered = ({ scope }: Node, wire: Wire, port: string): boolean =>
  wire.input === port && scope.nodes[wire.from].read(wire.output) !== undefined;
