import { ancestors, parentScope } from "../data/ancestry";
import { Channels } from "../data/channels";
import { Node } from "../engine/node";
import type { Scope } from "../engine/scope";
import type { Values } from "../engine/spec";
import { isObject, names } from "../engine/values";

/** The Receive Event nodes that are running, for events that do not go to the whole app. */
class Receivers {
  readonly all = new Set<ReceiveEvent>();
}

export class ReceiveEvent extends Node {
  channel?: string;

  /** Says whether the event ends here. */
  readonly hear = (payload: unknown): boolean => {
    if (!(this.inputs.enabled ?? true)) return false;
    this.pulse("eventReceived");
    if (isObject(payload)) for (const name in payload) this.send(name, payload[name]);
    return this.inputs.consume === "always";
  };

  protected override receive(port: string, value: unknown): void {
    if (port !== "channelName") return;
    this.stop();
    this.channel = String(value ?? "");
    this.app.service(Channels).on(this.channel, this.hear);
    this.app.service(Receivers).all.add(this);
  }

  protected override stop(): void {
    this.app.service(Channels).off(this.channel ?? "", this.hear);
    this.app.service(Receivers).all.delete(this);
  }
}

export class SendEvent extends Node {
  protected override trigger(port: string): void {
    if (port === "sendEvent") this.defer(this.dispatch);
  }

  private dispatch(): void {
    const { app, inputs, scope } = this;
    const { propagation = "global", channelName = "" } = inputs;
    const payload = Object.fromEntries(names(inputs.payload).map((name) => [name, inputs[name]]));
    if (propagation === "global") {
      app.service(Channels).emit(String(channelName), payload);
      return;
    }
    const tuned = [...app.service(Receivers).all].filter(({ channel }) => channel === channelName);
    if (propagation === "children") {
      sendDown(scope, tuned, payload);
      return;
    }
    const audience =
      propagation === "parent"
        ? ancestors(scope).flatMap((outer) => tuned.filter((receiver) => receiver.scope === outer))
        : tuned.filter((receiver) => receiver.scope !== scope && parentScope(receiver.scope) === parentScope(scope));
    for (const receiver of audience) if (receiver.hear(payload)) break;
  }
}

/** A receiver that consumes the event keeps it from its own branch only. */
function sendDown(sender: Scope, receivers: ReceiveEvent[], payload: Values): void {
  const closed = new Set<Scope>();
  const below = receivers
    .map((receiver) => ({ receiver, path: [receiver.scope, ...ancestors(receiver.scope)] }))
    .filter(({ path }) => path.indexOf(sender) > 0)
    .sort((a, b) => a.path.length - b.path.length);
  for (const { receiver, path } of below) {
    if (!path.some((scope) => closed.has(scope)) && receiver.hear(payload)) closed.add(receiver.scope);
  }
}
