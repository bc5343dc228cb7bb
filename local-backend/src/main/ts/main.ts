// Sets up a GraalJS context for users' scripts. Sandbox.java calls `install` once, and then what that returns.
// This code is interpreted, so what every run passes through leaves its work to built-in functions.
import { createApi } from "./api";
import { AbortController, createFetch } from "./fetch";
import { createGlobals } from "./globals";
import { bytesOf, describe, type Host, provide, type Values } from "./host";
import { Objects } from "./objects";
import { Headers, URL, URLSearchParams } from "./url";

type Script = (this: unknown, ...values: unknown[]) => unknown;

interface NodeState {
  self: Values;
  inputs: Values;
  outputs: Values;
}

/** Takes names and values by turns, which costs the backend one call. */
function assign(target: Values, pairs: unknown[]): Values {
  for (let index = 0; index < pairs.length; index += 2) {
    const [name, value] = [pairs[index] as string, pairs[index + 1]];
    if (name !== "__proto__") target[name] = value;
    else Object.defineProperty(target, name, { value, enumerable: true, writable: true, configurable: true });
  }
  return target;
}

export function install(given: Host) {
  // A plain copy, as each look into the backend's own object is slow.
  const host = Object.fromEntries(Object.entries(given)) as unknown as Host;
  const objects = new Objects(host);
  const Noodl = createApi(host, objects);
  provide(globalThis, {
    ...createGlobals(host),
    Noodl,
    fetch: createFetch(host),
    Headers,
    URL,
    URLSearchParams,
    AbortController,
  });
  let nodes: NodeState[] = [];
  let components: Values[] = [];

  const outputTraps = (node: number, signals: string): ProxyHandler<Values> => ({
    get(values, name) {
      if (typeof name !== "string" || !signals.includes(`\0${name}\0`)) return values[name as string];
      const send = () => host.pulse(node, name);
      send.send = send;
      return send;
    },
    set(values, name: string, value) {
      values[name] = value;
      host.send(node, name, value);
      return true;
    },
  });

  return {
    describe,
    parse: JSON.parse,
    list: (...items: unknown[]) => items,
    object: (...pairs: unknown[]) => assign({}, pairs),
    date: (milliseconds: number) => new Date(milliseconds),
    bytes: bytesOf,
    raise(message: string) {
      throw new Error(message);
    },
    model: (id: string) => objects.get(id),

    /** Gives an Object's id as text, and a date's time as a number. */
    identify: (value: unknown) => objects.idOf(value) ?? (value instanceof Date ? value.getTime() : undefined),

    /** What JSON would make of a value, one level deep: [kind, …content]. An object has its names, then its values. */
    open(value: unknown): unknown[] {
      if (Array.isArray(value)) return ["list"].concat(value);
      if (value instanceof ArrayBuffer) return ["bytes", value];
      if (ArrayBuffer.isView(value))
        return ["bytes", value.buffer.slice(value.byteOffset, value.byteOffset + value.byteLength)];
      if (typeof value !== "object") return ["other", typeof value === "bigint" ? String(value) : undefined];
      const { toJSON } = value as Values;
      if (typeof toJSON === "function") return ["other", toJSON.call(value)];
      if (value instanceof Error) return ["object", "message", value.message];
      return (["object"] as unknown[]).concat(Object.keys(value as Values), Object.values(value as Values));
    },

    /** Gives nothing if the script is done, the cause if it failed, and true if `settle` will tell. */
    runFunction(script: Script, call: number, node: number, signals: string, scope: number, changed: Values) {
      let state = nodes[node];
      if (state) Object.assign(state.inputs, changed);
      else state = nodes[node] = { self: {}, inputs: changed, outputs: new Proxy({}, outputTraps(node, signals)) };
      components[scope] ??= {};
      try {
        const result = script.call(state.self, state.inputs, state.outputs, Noodl, components[scope]);
        if (!(result instanceof Promise)) return undefined;
        result.then(
          () => host.settle(call),
          (error) => host.settle(call, describe(error)),
        );
        return true;
      } catch (error) {
        return describe(error);
      }
    },

    describeComponent(scope: number, own: Values, item?: Values) {
      components[scope] = { Object: own, RepeaterObject: item };
    },

    /** For the scripts of a REST node. Gives the outputs, and the subject as the script left it. */
    shape(script: Script, node: number, inputs: Values, subject: Values) {
      nodes[node] ??= { self: {}, inputs, outputs: {} };
      const outputs = {};
      script.call(nodes[node].self, inputs, outputs, subject);
      return { outputs, subject };
    },

    filter(script: Script, inputs: Values) {
      const query: Values = {};
      script(
        (filter: unknown) => Object.assign(query, { filter }),
        (sort: unknown) => Object.assign(query, { sort }),
        inputs,
      );
      return query;
    },

    /** Forgets a run, with the globals that it made. Says whether the context is fit for another. */
    reset(): boolean {
      nodes = [];
      components = [];
      objects.reset();
      const made = Object.keys(globalThis);
      return !made.length || made.every((name) => Reflect.deleteProperty(globalThis, name));
    },
  };
}
