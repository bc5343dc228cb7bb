import { type Collection, collectionById } from "soba/data/collection";
import { Model, modelById } from "soba/data/model";
import type { Values } from "soba/engine/spec";
import { isObject } from "soba/engine/values";

/** A value in JSON. An object is its place in the heap, so that shared and circular ones come back as they were. */
type Packed = string | number | boolean | null | [place: number] | { odd: string };
type PackedFields = Record<string, Packed>;

type Entry =
  | [kind: "model" | "owned", name: string, fields: PackedFields]
  | [kind: "plain", name: null, fields: PackedFields]
  | [kind: "array" | "set" | "map", name: string | null, items: Packed[]]
  | [kind: "date", name: null, time: Packed];

/** Its first entry is the value that was packed. */
export type Heap = Entry[];

const isPlain = (value: Values): boolean =>
  [Object, undefined].includes(Object.getPrototypeOf(value)?.constructor) &&
  !Object.values(value).some((member) => typeof member === "function");

/**
 * Packs data. Functions, and objects such as files and connections, are left out.
 * `owned` names the Objects whose ids do not last, and `arrayIds` has the Arrays that have an id.
 */
export function pack(root: Values, owned: Map<string, string>, arrayIds: Map<unknown, string>): Heap {
  const places = new Map<unknown, number>();
  const items = (values: Iterable<unknown>) => Array.from(values, (value) => packed(value) ?? null);
  const fields = (values: Values): PackedFields =>
    Object.fromEntries(
      Object.entries(values).flatMap(([name, value]) => {
        const member = packed(value);
        return member === undefined ? [] : [[name, member]];
      }),
    );

  function packed(value: unknown): Packed | undefined {
    if (value === undefined || (typeof value === "number" && !Number.isFinite(value))) return { odd: String(value) };
    if (value === null || ["string", "number", "boolean"].includes(typeof value)) return value as Packed;
    if (!isObject(value) || !([Model, Array, Date, Set, Map].some((kind) => value instanceof kind) || isPlain(value))) {
      return undefined;
    }
    const one = value instanceof Model ? value.data : value;
    if (!places.has(one)) {
      places.set(one, waiting.length);
      waiting.push(value);
    }
    return [places.get(one) as number];
  }

  function entryOf(value: object): Entry {
    if (value instanceof Model) {
      return [owned.has(value.id) ? "owned" : "model", owned.get(value.id) ?? value.id, fields(value.data)];
    }
    if (Array.isArray(value)) return ["array", arrayIds.get(value) ?? null, items(value)];
    if (value instanceof Date) return ["date", null, packed(value.getTime()) ?? null];
    if (value instanceof Set) return ["set", null, items(value)];
    return value instanceof Map ? ["map", null, items([...value].flat())] : ["plain", null, fields(value as Values)];
  }

  const waiting: object[] = [root];
  const heap: Heap = [];
  for (const value of waiting) heap.push(entryOf(value));
  return heap;
}

/** The objects of a heap, alive again. */
export class Unpacked {
  readonly objects: unknown[];

  constructor(
    private readonly heap: Heap,
    owned: (name: string) => Model,
  ) {
    this.objects = heap.map(([kind, name, content]) => {
      if (kind === "model" || kind === "owned") return (kind === "model" ? modelById(name) : owned(name)).proxy;
      if (kind === "array") return name === null ? [] : collectionById(name);
      if (kind === "date") return new Date(Number(this.value(content)));
      return kind === "plain" ? {} : kind === "set" ? new Set() : new Map();
    });
    this.fill();
  }

  /** Gives each object its packed content. Those who watch one hear only of what differs. */
  fill(): void {
    for (const [place, [kind, , content]] of this.heap.entries()) {
      if (kind === "date") continue;
      const object = this.objects[place];
      if (Array.isArray(content)) {
        fillList(
          object,
          content.map((item) => this.value(item)),
        );
      } else {
        for (const [name, value] of Object.entries(content)) (object as Values)[name] = this.value(value);
      }
    }
  }

  private value(packed: Packed): unknown {
    if (Array.isArray(packed)) return this.objects[packed[0]];
    if (packed === null || typeof packed !== "object") return packed;
    return packed.odd === "undefined" ? undefined : Number(packed.odd);
  }
}

function fillList(list: unknown, items: unknown[]): void {
  if (list instanceof Set) {
    for (const item of items) list.add(item);
  } else if (list instanceof Map) {
    for (let index = 0; index < items.length; index += 2) list.set(items[index], items[index + 1]);
  } else if (items.every((item) => item instanceof Model) && new Set(items).size === items.length) {
    (list as Collection).set(items);
  } else {
    Object.assign(list as unknown[], items, { length: items.length });
  }
}
