import { Instance, open } from "../../engine/instance";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { componentApi, ScriptApi, signalOf } from "./api";
import { type Bench, type Definition, fromDefine, fromScriptCall, fromScriptObject, type Program } from "./dialects";

const CODE = "code";
/** The outputs that the text calls as signals. No port can have this name. */
const SIGNALS = "(signals)";

const isSignalType = (type: unknown): boolean =>
  isObject(type) ? isSignalType(type.type ?? type.name) : String(type).toLowerCase() === "signal";

/** A component that a script made, to put into a visual node. */
class Created extends Instance {
  setInputValue(port: string, value: unknown): void {
    this.push(port, value);
  }
}

export class ScriptNode extends Node {
  private program?: Program;
  private values: Values = {};
  private loaded?: unknown;
  private readonly created = new Set<Created>();
  /** The inputs of this round. Which of them are signals is known only once the code has run. */
  private readonly arrived = new Set<string>();
  private readonly fired = new Set<string>();

  protected override receive(port: string): void {
    this.arrived.add(port);
    this.defer(this.step);
  }

  protected override trigger(port: string): void {
    this.fired.add(port);
  }

  private step(): void {
    const isNew = this.loaded !== this.inputs[CODE];
    if (isNew) this.load();
    const { program, values } = this;
    const former: Values = {};
    for (const port of isNew ? Object.keys(this.inputs) : this.arrived) {
      if (port === CODE || port === SIGNALS || program?.signal(port)) continue;
      former[port] = values[port];
      values[port] = this.inputs[port];
    }
    const fired = [...this.fired];
    this.arrived.clear();
    this.fired.clear();
    if (!program) return;
    if (isNew) this.attempt(program.setup);
    if (isNew || Object.keys(former).length) this.attempt(() => program.change(former));
    for (const port of fired) this.attempt(program.signal(port));
  }

  private load(): void {
    this.stop();
    this.loaded = this.inputs[CODE];
    this.values = {};
    const bench = this.bench();
    const script = { Inputs: {}, Outputs: {}, Signals: {}, Setters: {}, setOutputs: bench.self.setOutputs };
    let program: Program | undefined;
    const dialect = (read: typeof fromDefine) => (definition: Definition) => {
      program = read(definition, bench);
    };
    const code = this.loaded as ((...globals: unknown[]) => void) | undefined;
    this.attempt(() => {
      code?.(
        script,
        script,
        dialect(fromDefine),
        dialect(fromScriptCall),
        this.app.service(ScriptApi),
        componentApi(this.scope),
      );
      this.program = program ?? fromScriptObject(script, bench);
    });
  }

  private bench(): Bench {
    const written: Values = {};
    const outputs = new Proxy(written, {
      get: (_, name: string) => (this.isSignal(name) ? signalOf(this, name) : written[name]),
      set: (_, name: string, value) => {
        written[name] = value;
        this.send(name, value);
        return true;
      },
    });
    const self = {
      setOutputs: (values: Values) => Object.assign(outputs, values),
      flagOutputDirty: (name: string) => this.send(name, written[name]),
      sendSignalOnOutput: (name: string) => this.pulse(name),
      runNextFrame: () => {
        const { program } = this;
        this.app.nextFrame(() => program === this.program && this.attempt(() => program?.change({})));
      },
      createComponent: (name: string) => {
        const component = open(Created, name.replace(/^\/?/, "/"), this);
        this.created.add(component);
        return component;
      },
      deleteComponent: (component: Created) => this.delete(component),
    };
    return { inputs: this.values, outputs, self };
  }

  private isSignal(name: string): boolean {
    return (
      isSignalType(this.program?.outputs?.[name]) || !!(this.inputs[SIGNALS] as string[] | undefined)?.includes(name)
    );
  }

  private delete(component: Created): void {
    const { parent } = component;
    this.created.delete(component);
    component.dispose();
    if (!parent?.children) return;
    parent.children = parent.children.filter((child) => child !== component);
    parent.childrenChanged();
  }

  /** One hook's error, thrown now or from its promise, does not keep the others from running. */
  private attempt(hook?: () => unknown): void {
    const fail = (error: unknown) => this.app.host.failed(this, error);
    try {
      const result = hook?.();
      if (result instanceof Promise) result.catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  protected override stop(): void {
    this.attempt(this.program?.destroy);
    this.program = undefined;
    for (const component of this.created) this.delete(component);
  }
}
