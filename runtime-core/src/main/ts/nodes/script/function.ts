import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";
import { componentApi, ScriptApi, signalOf } from "./api";

type Script = (inputs: Values, outputs: Values, noodl: ScriptApi, component: unknown) => Promise<void>;

/** Listeners and globals cannot be remembered, so a script that makes them has to run again. */
const INSTALLS = /\.(on|add(Event)?Listener)\(|\b(globalThis|self|Component)\.\w+\s*=[^=]/;
const SELF = "this";

export class ScriptFunction extends Node {
  private hasRun = false;
  private readonly self = {};
  /** One object for all runs, so that a callback from an earlier run sees the latest values. */
  private readonly scriptInputs: Values = {};
  private readonly scriptOutputs = new Proxy<Values>(
    {},
    {
      get: (values, name: string) => (this.isSignal(name) ? signalOf(this, `out-${name}`) : values[name]),
      set: (values, name: string, value) => {
        values[name] = value;
        if (!Object.is(this.outputs[`out-${name}`], value)) this.send(`out-${name}`, value);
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

  override remember(): Values {
    return { ...this.outputs, [SELF]: this.self };
  }

  override recall({ [SELF]: self, ...outputs }: Values): void {
    Object.assign(this.self, self);
    for (const [name, value] of Object.entries(prefixed("out-", outputs))) this.scriptOutputs[name] = value;
  }

  private isSignal(name: string): boolean {
    return !!(this.inputs.signals as string[] | undefined)?.includes(name);
  }

  private run(): void {
    const { app } = this;
    const script = this.inputs.functionScript as Script | undefined;
    if (app.quiet && (this.hasRun || !INSTALLS.test(String(script)))) return;
    this.hasRun = true;
    script
      ?.call(this.self, this.scriptInputs, this.scriptOutputs, app.service(ScriptApi), componentApi(this.scope))
      .then(
        () => app.host.succeeded?.(this),
        (error) => app.host.failed(this, error),
      );
  }
}
