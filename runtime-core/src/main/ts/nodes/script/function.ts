import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";
import { componentApi, ScriptApi, signalOf } from "./api";

type Script = (inputs: Values, outputs: Values, noodl: ScriptApi, component: unknown) => Promise<void>;

export class ScriptFunction extends Node {
  private readonly self = {};
  /** One object for all runs, so that a callback from an earlier run sees the latest values. */
  private readonly scriptInputs: Values = {};
  private readonly scriptOutputs = new Proxy<Values>(
    {},
    {
      get: (values, name: string) => (this.isSignal(name) ? signalOf(this, `out-${name}`) : values[name]),
      set: (values, name: string, value) => {
        values[name] = value;
        this.sendChange(`out-${name}`, value);
        return true;
      },
    },
  );

  protected override receive(port: string): void {
    Object.assign(this.scriptInputs, prefixed("in-", this.inputs));
    if (port !== "run" && !this.isWired("run")) this.defer(this.run);
  }

  protected override trigger(port: string): void {
    if (port === "run") this.defer(this.run);
  }

  private isSignal(name: string): boolean {
    return !!(this.inputs.signals as string[] | undefined)?.includes(name);
  }

  private run(): void {
    const { app } = this;
    const script = this.inputs.functionScript as Script | undefined;
    script
      ?.call(this.self, this.scriptInputs, this.scriptOutputs, app.service(ScriptApi), componentApi(this.scope))
      .then(
        () => app.host.succeeded?.(this),
        (error) => app.host.failed(this, error),
      );
  }
}
