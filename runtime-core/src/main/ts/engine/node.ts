import type { App } from "./app";
import type { NodePlan, Wire } from "./plan";
import type { Scope } from "./scope";
import type { Values } from "./spec";
import { record } from "./values";

const RESTARTS_PER_FRAME = 100;
const SENDS_PER_FRAME = 500;

/** One running node: its input queues, its rounds, and its place in the visual tree. Types override the hooks. */
export class Node {
  readonly app: App;
  /** The latest value that each input took from its queue. */
  readonly inputs: Values = record();
  readonly outputs: Values = record();
  parent?: Node;
  children?: Node[];
  disposed = false;
  private queues?: Map<string, unknown[]>;
  private deferred?: (() => void)[];
  private sends?: Record<string, number>;
  private waiting = 0;
  private restarts = 0;
  private epoch = -1;
  private dirty = false;
  private updating = false;
  private updated = false;
  private paused = false;

  constructor(
    readonly scope: Scope,
    public plan: NodePlan,
  ) {
    this.app = scope.app;
  }

  /** Hook: the node is wired and about to have its first update. */
  start(): void {}

  /** Hook: an input took a value, which `inputs` now holds. */
  protected receive(_port: string, _value: unknown): void {}

  /** Hook: an input turned from falsy to truthy, which is all that a signal is. */
  protected trigger(_port: string): void {}

  /** Hook: let go of listeners, timers and the instances that this node made. */
  protected stop(): void {}

  /** Hook: adds the nodes with a box of their own that stand in this node's place. */
  collectBoxes(_boxes: Node[]): void {}

  /** Hook: what the node needs to go on where it is now, in an app that is started anew. */
  remember(): Values {
    return { ...this.outputs };
  }

  /** Hook: takes back what `remember` gave. */
  recall(values: Values): void {
    for (const port in values) if (!Object.is(this.outputs[port], values[port])) this.send(port, values[port]);
  }

  /** The value that a new wire from `port` starts with. */
  read(port: string): unknown {
    return this.outputs[port];
  }

  /** What is queued for an input before any wire delivers. */
  parameter(port: string): unknown {
    const { parameters, arrays } = this.plan.spec;
    if (!arrays?.[port]) return parameters?.[port];
    try {
      return arrays[port]();
    } catch (error) {
      this.app.host.failed(this, error);
      return [];
    }
  }

  queueParameters(): void {
    const { parameters, arrays } = this.plan.spec;
    for (const port in parameters) this.enqueue(port, this.parameter(port));
    for (const port in arrays) this.enqueue(port, this.parameter(port));
  }

  childrenChanged(): void {
    this.parent?.childrenChanged();
  }

  isWired(input: string): boolean {
    return this.plan.incoming.some((wire) => wire.input === input && this.scope.nodes[wire.from].drives(wire.output));
  }

  hasReceivers(output: string): boolean {
    return output in this.plan.outgoing;
  }

  protected drives(_output: string): boolean {
    return true;
  }

  send(port: string, value: unknown): void {
    this.outputs[port] = value;
    const wires = this.plan.outgoing[port];
    if (!wires || value === undefined || this.disposed) return;
    this.enterEpoch();
    this.sends ??= record();
    this.sends[port] = (this.sends[port] ?? 0) + 1;
    if (this.sends[port] > SENDS_PER_FRAME) this.pause();
    for (const wire of wires) {
      const receiver = this.scope.nodes[wire.to];
      receiver.deliver(wire, value);
      receiver.markDirty();
    }
  }

  /** Sends only what differs from the output's last value, and says whether it did. */
  sendChange(port: string, value: unknown): boolean {
    const changed = this.outputs[port] !== value;
    if (changed) this.send(port, value);
    return changed;
  }

  pulse(port: string): void {
    if (!this.hasReceivers(port) || this.app.quiet) return;
    this.send(port, true);
    this.send(port, false);
  }

  deliver(wire: Wire, value: unknown): void {
    this.enqueue(wire.input, wire.cast ? wire.cast(value, this.app) : value);
  }

  push(port: string, value: unknown): void {
    this.enqueue(port, value);
    this.markDirty();
  }

  protected enqueue(port: string, value: unknown): void {
    this.queues ??= new Map();
    const queue = this.queues.get(port);
    // Before the first update a wire replaces the parameter. A waiting `true` stays, as it may be half of a signal.
    if (!this.updated && queue?.length && queue[0] !== true) {
      queue[0] = value;
      return;
    }
    if (queue) queue.push(value);
    else this.queues.set(port, [value]);
    this.waiting++;
  }

  /** Drops all that waits at each input but the last value. */
  skipToLatest(): void {
    for (const queue of this.queues?.values() ?? []) this.waiting -= queue.splice(0, queue.length - 1).length;
  }

  /** Runs a method of this node once, after every input of the round is set. */
  protected defer(method: () => void): void {
    this.deferred ??= [];
    if (!this.deferred.includes(method)) this.deferred.push(method);
    if (!this.updating) this.markDirty();
  }

  markDirty(): void {
    if (this.dirty || this.disposed) return;
    this.dirty = true;
    this.app.schedule(this);
    this.markDownstream();
  }

  protected markDownstream(): void {
    this.markReceivers();
  }

  markReceivers(): void {
    for (const index of this.plan.receivers) this.scope.nodes[index].markDirty();
  }

  /** Brings the outputs up to date for a node that they feed. */
  protected pull(): void {
    this.update();
  }

  protected updateFeeders(): void {
    for (const wire of this.plan.incoming) this.scope.nodes[wire.from].pull();
  }

  update(): void {
    if (!this.dirty || this.updating || this.disposed) return;
    this.updating = true;
    this.enterEpoch();
    try {
      while (this.dirty && !this.paused) {
        this.updateFeeders();
        this.dirty = false;
        while ((this.waiting || this.deferred) && !this.paused && !this.disposed) this.round();
        if (++this.restarts > RESTARTS_PER_FRAME) this.pause();
      }
    } catch (error) {
      this.app.host.failed(this, error);
      if (this.waiting) this.pause();
    }
    this.dirty = this.updating = false;
    this.updated = true;
  }

  private round(): void {
    this.queues?.forEach(this.take, this);
    const deferred = this.deferred;
    this.deferred = undefined;
    if (deferred) for (const method of deferred) method.call(this);
  }

  private take(queue: unknown[], port: string): void {
    if (!queue.length) return;
    const value = queue.shift();
    const before = this.inputs[port];
    this.waiting--;
    this.inputs[port] = value;
    this.receive(port, value);
    if (value && !before && !this.app.quiet) this.trigger(port);
  }

  private enterEpoch(): void {
    if (this.epoch === this.app.epoch) return;
    this.epoch = this.app.epoch;
    this.restarts = 0;
    this.sends = undefined;
  }

  /** A cycle is never stopped, only spread over frames. */
  private pause(): void {
    if (this.paused) return;
    this.paused = true;
    this.app.nextFrame(() => {
      this.paused = false;
      this.markDirty();
    });
  }

  dispose(): void {
    if (this.disposed) return;
    this.disposed = true;
    this.stop();
  }
}
