import type { App } from "./app";
import type { ComponentSpec, NodeSpec } from "./spec";
import { record } from "./values";

export type Cast = (value: unknown, app: App) => unknown;

export interface Wire {
  from: number;
  output: string;
  to: number;
  input: string;
  cast?: Cast;
}

/** All that the instances of one graph node share, so that an instance holds no wiring of its own. */
export class NodePlan {
  readonly incoming: Wire[] = [];
  readonly outgoing = record<Wire[]>();
  readonly receivers: number[] = [];
  /** For node types to keep what they work out from the spec. */
  readonly memo = new Map<string, unknown>();

  constructor(readonly spec: NodeSpec) {}
}

export class ComponentPlan {
  readonly nodes: NodePlan[];
  readonly wires: Wire[];

  constructor(
    readonly name: string,
    readonly spec: ComponentSpec,
    casts: Record<string, Cast>,
  ) {
    const nodes = spec.nodes.map((node) => new NodePlan(node));
    this.nodes = nodes;
    this.wires = (spec.wires ?? []).map(([from, output, to, input, cast]) => {
      const wire = { from, output, to, input, cast: cast ? casts[cast] : undefined };
      const { outgoing, receivers } = nodes[from];
      outgoing[output] ??= [];
      outgoing[output].push(wire);
      receivers.push(to);
      nodes[to].incoming.push(wire);
      return wire;
    });
  }
}
