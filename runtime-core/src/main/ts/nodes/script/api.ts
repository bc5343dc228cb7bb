import { collectionById, collectionExists, createCollection } from "../../data/collection";
import { Emitter } from "../../data/emitter";
import { enclosingItem } from "../../data/item";
import { type Model, modelById, modelExists, toModel, variables } from "../../data/model";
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
  };
  readonly Array = { get: collectionById, create: createCollection, exists: collectionExists };
  readonly Events = new Emitter<unknown>();
  readonly Model = this.Object;
  readonly Collection = this.Array;
  readonly eventEmitter = this.Events;
}

/** What scripts know as `Component`: one for each component instance, with room for anything. */
class ComponentApi {
  #object?: Model;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get Object(): Model {
    this.#object ??= modelById();
    return this.#object.proxy;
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
