// The three ways in which a Script node's code can describe itself, each turned into one Program.
import type { Values } from "../../engine/spec";

type Hook = (...values: unknown[]) => unknown;
type Hooks = Record<string, Hook | undefined>;

export interface Program {
  /** The type of each output that the code declares. */
  outputs?: Values;
  setup(): unknown;
  /** Gets the former value of each input that took a new one. */
  change(former: Values): unknown;
  signal(name: string): (() => unknown) | undefined;
  destroy(): unknown;
}

/** What a program works with. `self` is its `this`. */
export interface Bench {
  inputs: Values;
  outputs: Values;
  self: Values;
}

/** What the code knows as `Script` or `Node`. Its Inputs and Outputs hold types until the code has loaded. */
export interface ScriptObject {
  Inputs: Values;
  Outputs: Values;
  Signals: Hooks;
  Setters: Hooks;
  OnInit?: Hook;
  OnInputsChanged?: Hook;
  OnDestroy?: Hook;
}

export interface Definition {
  inputs?: Values;
  outputs?: Values;
  signals?: Hooks;
  changed?: Hooks | Hook;
  methods?: Hooks;
  setup?: Hook;
  change?: Hook;
  run?: Hook;
  destroy?: Hook;
}

const HOOK_NAMES = ["setup", "change", "run", "destroy"];

function hookOf(hooks: object | undefined, name: string): Hook | undefined {
  const hook = hooks && Object.hasOwn(hooks, name) ? (hooks as Values)[name] : undefined;
  return typeof hook === "function" ? (hook as Hook) : undefined;
}

export function fromScriptObject(script: ScriptObject, { inputs, outputs, self }: Bench): Program {
  const types = script.Outputs;
  Object.assign(script, { Inputs: inputs, Outputs: outputs });
  return {
    outputs: types,
    setup: () => script.OnInit?.call(self),
    change(former) {
      for (const name in former) hookOf(script.Setters, name)?.call(self, inputs[name]);
      return script.OnInputsChanged?.call(self);
    },
    signal: (name) => hookOf(script.Signals, name)?.bind(self),
    destroy: () => script.OnDestroy?.call(self),
  };
}

export function fromDefine(definition: Definition, { inputs, outputs, self }: Bench): Program {
  const bound = (hook?: Hook) => hook?.bind(self, inputs, outputs);
  return {
    outputs: definition.outputs,
    setup: () => bound(definition.setup)?.(),
    change: () => bound(definition.change ?? definition.run)?.(),
    signal: (name) => (HOOK_NAMES.includes(name) ? undefined : bound(hookOf(definition, name))),
    destroy: () => bound(definition.destroy)?.(),
  };
}

export function fromScriptCall(definition: Definition, { inputs, outputs, self }: Bench): Program {
  const { changed } = definition;
  Object.assign(self, { inputs, outputs });
  for (const [name, method] of Object.entries(definition.methods ?? {})) self[name] = method?.bind(self);
  return {
    outputs: definition.outputs,
    setup: () => definition.setup?.call(self),
    change(former) {
      if (typeof changed === "function") return changed.call(self, inputs, outputs);
      for (const name in former) hookOf(changed, name)?.call(self, inputs[name], former[name]);
    },
    signal: (name) => hookOf(definition.signals, name)?.bind(self),
    destroy: () => definition.destroy?.call(self),
  };
}
