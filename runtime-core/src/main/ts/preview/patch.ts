import { Visual } from "../dom/visual";
import type { App } from "../engine/app";
import type { Node } from "../engine/node";
import { ComponentPlan, type NodePlan, type Wire } from "../engine/plan";
import type { Scope } from "../engine/scope";
import type { AppSpec } from "../engine/spec";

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
    if (restyled || fingerprint(before.components[name]) !== fingerprint(spec.components[name])) app.plans.delete(name);
  }
  for (const scope of [...scopes]) {
    if (!scopes.has(scope)) continue;
    // A row or page of a deleted component stays as an empty one, so that an undo fills it again.
    const plan = app.plan(scope.plan.name) ?? new ComponentPlan(scope.plan.name, { nodes: [] }, {});
    if (plan !== scope.plan) patchScope(scope, plan);
  }
}

const identity = ({ spec }: NodePlan): string => JSON.stringify([spec.id, spec.type]);

const wireIdentity = (wire: Wire, { nodes }: ComponentPlan): string =>
  JSON.stringify([identity(nodes[wire.from]), wire.output, identity(nodes[wire.to]), wire.input]);

function patchScope(scope: Scope, plan: ComponentPlan): void {
  const old = scope.plan;
  const oldWires = new Set(old.wires.map((wire) => wireIdentity(wire, old)));
  const leaving = new Map(scope.nodes.map((node) => [identity(node.plan), node]));
  const oldPlans = new Map(scope.nodes.map((node) => [node, node.plan]));
  const oldParameters = new Map(scope.nodes.map((node) => [node, parametersOf(node)]));

  scope.plan = plan;
  scope.nodes = plan.nodes.map((nodePlan) => {
    const kept = leaving.get(identity(nodePlan));
    if (!kept) return scope.create(nodePlan);
    leaving.delete(identity(nodePlan));
    kept.plan = nodePlan;
    kept.children = undefined;
    return kept;
  });
  const staying = new Set(scope.nodes);
  for (const node of oldPlans.keys()) if (!staying.has(node)) node.dispose();
  scope.arrange();

  for (const node of scope.nodes) {
    const oldPlan = oldPlans.get(node);
    if (oldPlan) patchNode(node, oldPlan, oldParameters.get(node) ?? new Map());
    else node.queueParameters();
  }
  for (const wire of plan.wires) if (!oldWires.has(wireIdentity(wire, plan))) scope.connect(wire);
  for (const node of scope.nodes) {
    if (!oldPlans.has(node)) node.start();
    node.childrenChanged();
    node.markDirty();
  }
  scope.owner?.childrenChanged();
  if (fingerprint(old.spec.inputs) !== fingerprint(plan.spec.inputs)) scope.owner?.inputsChanged();
}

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
