import { Channels } from "../../data/channels";
import { collectionById, collectionExists, createCollection } from "../../data/collection";
import { componentObject, parentObject } from "../../data/component-object";
import { enclosingItem } from "../../data/item";
import { freshId, Model, modelById, modelExists, toModel, variables } from "../../data/model";
import type { App } from "../../engine/app";
import type { Node } from "../../engine/node";
import type { Scope } from "../../engine/scope";
import type { Values } from "../../engine/spec";

function byId<T>(get: (id: string) => T, assign: (target: T, value: Values) => void): Values {
  return new Proxy<Values>(
    {},
    {
      get: (_, id) => (typeof id === "string" ? get(id) : undefined),
      set(_, id, value) {
        assign(get(String(id)), value);
        return true;
      },
    },
  );
}

/** A signal output as scripts see it: called, or sent. */
export function signalOf(node: Node, port: string): unknown {
  const send = () => node.pulse(port);
  return Object.assign(send, { send });
}

/** What scripts know as `Noodl`. */
export class ScriptApi {
  readonly Variables = variables().proxy;
  readonly Objects = byId(
    (id) => modelById(id).proxy,
    (model, values) => model.setAll(values),
  );
  readonly Arrays = byId(collectionById, (collection, items) => collection.set(items));
  readonly Object = {
    get: (id?: unknown) => modelById(id).proxy,
    create: (values?: Values) => toModel(values).proxy,
    exists: modelExists,
    instanceOf: (value: unknown) => value instanceof Model,
    guid: freshId,
  };
  readonly Array = {
    get: collectionById,
    create: createCollection,
    exists: collectionExists,
    instanceOf: Array.isArray,
  };
  readonly Model = this.Object;
  readonly Collection = this.Array;
  readonly Env = {};

  constructor(app: App) {
    const events = app.service(Channels);
    Object.assign(this, {
      Events: events,
      eventEmitter: events,
      getMetaData: (key: string) => app.spec.metadata?.[key],
      getProjectSettings: () => app.spec.settings,
    });
  }
}

/** Makes `Noodl` a global, for head code and for the scripts of nodes that do not hand it over. */
export function exposeApi(app: App): void {
  Object.assign(globalThis, { Noodl: app.service(ScriptApi) });
}

/** What scripts know as `Component`: one for each component instance, with room for anything. */
class ComponentApi {
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get Object(): Model {
    return componentObject(this.#scope).proxy;
  }

  get ParentObject(): Model | undefined {
    return parentObject(this.#scope)?.proxy;
  }

  get RepeaterObject(): Model | undefined {
    return enclosingItem(this.#scope)?.proxy;
  }
}

const componentApis = new WeakMap<Scope, ComponentApi>();

export function componentApi(scope: Scope): unknown {
  if (!componentApis.has(scope)) componentApis.set(scope, new ComponentApi(scope));
  return componentApis.get(scope);
}
