import { Node } from "../../engine/node";
import { names } from "../../engine/values";

export const NO_BACKEND = "Records, users, files and cloud functions cannot be reached from this version of Soba.";

/** Fails as a request would: later, and so never inside the update that asked. */
export function failRequest(node: Node): void {
  node.app.nextFrame(() => {
    node.send("error", NO_BACKEND);
    node.pulse("failure");
    node.app.host.failed(node, NO_BACKEND);
  });
}

export class BackendAction extends Node {
  protected override trigger(port: string): void {
    if (names(this.parameter("triggers")).includes(port)) failRequest(this);
  }
}

/** Asks at the start, unless it is to wait for a signal. */
export class BackendQuery extends BackendAction {
  override readonly outputs = { count: 0, isEmpty: true };

  override start(): void {
    if (!this.isWired("storageFetch")) failRequest(this);
  }
}

export class User extends BackendAction {
  override readonly outputs = { authenticated: false };
}
