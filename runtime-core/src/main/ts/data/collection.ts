import { Emitter, type Listener } from "./emitter";
import { freshId, type Model, toModel } from "./model";

interface ArrayEvent {
  item?: Model;
  index?: number;
}

/** What users call an Array. Every JavaScript array has these methods, as scripts written for Noodl expect. */
export type Collection = Model[] & typeof METHODS;

const registry = new Map<string, Collection>();
const ids = new WeakMap<object, string>();
const emitters = new WeakMap<object, Emitter<ArrayEvent>>();

function announce(array: Model[], name: string, event: ArrayEvent = {}): void {
  emitters.get(array)?.emit(name, event);
}

const METHODS = {
  get(this: Model[], index: number): Model | undefined {
    return this[index];
  },
  size(this: Model[]): number {
    return this.length;
  },
  each(this: Model[], visit: (item: Model, index: number) => void): void {
    this.forEach(visit);
  },
  contains(this: Model[], item: Model): boolean {
    return this.includes(item);
  },
  getId(this: Model[]): string {
    return ids.get(this) ?? register(freshId(), this);
  },
  add(this: Model[], item: unknown): void {
    METHODS.addAtIndex.call(this, item, this.length);
  },
  addAtIndex(this: Model[], added: unknown, index: number): void {
    const item = toModel(added).proxy;
    if (this.includes(item)) return;
    this.splice(index, 0, item);
    announce(this, "add", { item, index });
    announce(this, "change");
  },
  remove(this: Model[], item: Model): void {
    METHODS.removeAtIndex.call(this, this.indexOf(item));
  },
  removeAtIndex(this: Model[], index: number): void {
    if (!(index in this)) return;
    const [item] = this.splice(index, 1);
    announce(this, "remove", { item, index });
    announce(this, "change");
  },
  set(this: Model[], source: unknown): void {
    if (source === this) return;
    const next = new Set(Array.isArray(source) ? source.map((item) => toModel(item).proxy) : []);
    const before = this.splice(0);
    for (const item of next) this.push(item);
    if (before.length === this.length && before.every((item, index) => item === this[index])) return;
    const known = new Set(before);
    for (const [index, item] of before.entries()) if (!next.has(item)) announce(this, "remove", { item, index });
    for (const [index, item] of this.entries()) if (!known.has(item)) announce(this, "add", { item, index });
    announce(this, "change");
  },
  on(this: Model[], name: string, listener: Listener<ArrayEvent>): void {
    if (!emitters.has(this)) emitters.set(this, new Emitter());
    emitters.get(this)?.on(name, listener);
  },
  off(this: Model[], name: string, listener: Listener<ArrayEvent>): void {
    emitters.get(this)?.off(name, listener);
  },
};

for (const [name, value] of Object.entries(METHODS)) {
  Object.defineProperty(Array.prototype, name, { value, writable: true, configurable: true });
}

// Older scripts reach an Array's Objects through `items`.
Object.defineProperty(Array.prototype, "items", {
  get() {
    return this;
  },
  set: METHODS.set,
  configurable: true,
});

function register(id: string, array: Model[]): string {
  ids.set(array, id);
  registry.set(id, array as Collection);
  return id;
}

export const asCollection = (value: unknown): Collection | undefined =>
  Array.isArray(value) ? (value as Collection) : undefined;

export function createCollection(items?: unknown): Collection {
  const collection = [] as unknown as Collection;
  collection.set(items);
  return collection;
}

export const namedCollections = (): ReadonlyMap<string, Collection> => registry;

export const collectionExists = (id: unknown): boolean => registry.has(String(id));

/** The Array with this id, which is made on first use. */
export function collectionById(id: unknown = freshId()): Collection {
  if (!collectionExists(id)) register(String(id), []);
  return registry.get(String(id)) as Collection;
}
