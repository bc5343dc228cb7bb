import type { Values } from "../engine/spec";
import { isObject } from "../engine/values";
import { Emitter } from "./emitter";

export interface Change {
  name: string;
  value: unknown;
  old: unknown;
}

const ID_LENGTH = 10;
const ID_CHARACTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
const VARIABLES_ID = "--ndl--global-variables";

export function freshId(): string {
  let id = "";
  while (id.length < ID_LENGTH) id += ID_CHARACTERS[Math.floor(Math.random() * ID_CHARACTERS.length)];
  return id;
}

/** What users call an Object: properties that say when they change. */
export class Model extends Emitter<Change> {
  readonly data: Values = {};
  /** The face that scripts and wires see, on which properties can be used directly. */
  readonly proxy: Model = new Proxy(this, PLAIN_ACCESS);

  constructor(readonly id: string) {
    super();
  }

  getId(): string {
    return this.id;
  }

  get(name: string): unknown {
    const nested = this.nested(name);
    return nested ? nested[0].get(nested[1]) : this.data[name];
  }

  set(name: string, value: unknown, options?: { forceChange?: boolean; silent?: boolean }): void {
    const nested = this.nested(name);
    if (nested) {
      nested[0].set(nested[1], value, options);
      return;
    }
    const old = this.data[name];
    this.data[name] = value;
    if ((old !== value || options?.forceChange) && !options?.silent) this.emit("change", { name, value, old });
  }

  setAll(values: Values): void {
    for (const name of Object.keys(values)) if (name !== "id") this.set(name, values[name]);
  }

  fill(value: unknown = null): void {
    for (const name of Object.keys(this.data)) this.set(name, value);
  }

  toJSON(): Values {
    return { ...this.data, id: this.id };
  }

  /** For `a.b`: the Object in `a`, and `b`. */
  private nested(name: string): [Model, string] | undefined {
    const dot = name.indexOf(".");
    const inner = dot > 0 && this.data[name.slice(0, dot)];
    return inner instanceof Model ? [inner, name.slice(dot + 1)] : undefined;
  }
}

const PUBLIC_MEMBERS = ["id", "data", "get", "set", "setAll", "fill", "getId", "on", "off", "toJSON"];

const PLAIN_ACCESS: ProxyHandler<Model> = {
  get(model, key) {
    if (typeof key === "string" && !PUBLIC_MEMBERS.includes(key)) return model.get(key);
    const member: unknown = Reflect.get(model, key);
    return typeof member === "function" ? member.bind(model) : member;
  },
  set(model, key, value) {
    if (key !== "id") model.set(String(key), value);
    return true;
  },
  has: (model, key) => key in model.data || key === "id",
  ownKeys: (model) => Object.keys(model.data),
  getOwnPropertyDescriptor: (model, key) => Object.getOwnPropertyDescriptor(model.data, key),
};

const registry = new Map<string, Model>();

export const allModels = (): Iterable<Model> => registry.values();

export const modelExists = (id: unknown): boolean => registry.has(String(id));

/** The Object with this id, which is made on first use. */
export function modelById(id: unknown = freshId()): Model {
  const key = String(id);
  let model = registry.get(key);
  if (!model) {
    model = new Model(key);
    registry.set(key, model);
  }
  return model;
}

export const forgetModel = (model: Model): boolean => registry.delete(model.id);

/** An Object as it is, or plain data as an Object. A field `id` chooses which. */
export function toModel(item: unknown): Model {
  if (item instanceof Model) return modelById(item.id);
  const values = isObject(item) ? item : {};
  const model = modelById(values.id ?? undefined);
  model.setAll(values);
  return model;
}

export const variables = (): Model => modelById(VARIABLES_ID);
