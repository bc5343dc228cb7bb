import { BackendError } from "../../backend/backend";
import { Backends, type Records } from "../../backend/records";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";

const UNDER_WAY = new WeakMap<Node, number>();

/** The backend that a node has chosen. */
export const recordsOf = (node: Node): Records => node.app.service(Backends).chosen(node.parameter("backend"));

function countRequests(node: Node, step: number): void {
  const count = (UNDER_WAY.get(node) ?? 0) + step;
  UNDER_WAY.set(node, count);
  node.sendChange("loading", count > 0);
}

/** The editor is told of a failure that the graph does not handle, and of a backend that is out of reach. */
export function fail(node: Node, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const isHandled = node.hasReceivers("failure") || node.hasReceivers("error");
  if (!isHandled || (error instanceof BackendError && !error.status)) node.app.host.failed(node, message);
  node.send("error", message);
  node.pulse("failure");
}

/** Gives nothing if the work fails. */
export function attempt<T>(node: Node, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    fail(node, error);
    return undefined;
  }
}

/** Does some work, and then sends the outputs that it gives and a signal, or else the failure. */
export async function request(node: Node, signal: string, work: () => Promise<unknown>): Promise<void> {
  countRequests(node, 1);
  try {
    const outputs = (await (async () => work())().finally(() => countRequests(node, -1))) as Values | undefined;
    if (node.disposed) return;
    for (const port in outputs) node.send(port, outputs[port]);
    node.app.host.succeeded?.(node);
    node.pulse(signal);
  } catch (error) {
    if (!node.disposed) fail(node, error);
  }
  // A hidden tab gets no frames, and each answer must be through before the next.
  node.app.flush();
}

export function required(value: unknown, advice: string): string {
  if (value === undefined || value === null || value === "") throw new Error(advice);
  return String(value);
}

export const tableOf = (name: unknown): string =>
  required(name, "No table is chosen. Pick one under Table, or type a new name there.").trim();

/** A node that makes one request for each signal. */
export abstract class Action extends Node {
  override readonly outputs: Values = { loading: false };
  protected abstract readonly signal: string;
  protected readonly success: string = "success";

  protected get records(): Records {
    return recordsOf(this);
  }

  /** May give values for the outputs. */
  protected abstract act(): Promise<unknown>;

  protected override trigger(port: string): void {
    if (port === this.signal) this.defer(this.run);
  }

  private run(): void {
    request(this, this.success, () => this.act());
  }
}
