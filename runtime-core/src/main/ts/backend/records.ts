import { createCollection } from "../data/collection";
import { Emitter } from "../data/emitter";
import { Model, modelById } from "../data/model";
import type { App } from "../engine/app";
import type { OutsideSpec, Values } from "../engine/spec";
import { isObject } from "../engine/values";
import { type Access, type Backend, type Query, Row } from "./backend";
import type { Filter } from "./filter";

export interface Write {
  records: Records;
  kind: "create" | "save" | "delete" | "relate";
  table: string;
  record: Model;
}

const isPlain = (value: unknown): value is Values =>
  isObject(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

const MAX_DEPTH = 50;
const SEARCHED = /^(string|text|email|url)$/i;

export const OWN = "_own";

/** The app's backends, with a `write` event for each change that it has made in one. */
export class Backends extends Emitter<Write> {
  private readonly opened = new Map<string, Records>();

  constructor(private readonly app: App) {
    super();
  }

  /** Takes a node's choice: the id of an outside backend, `_own`, or else the active one. */
  chosen(choice?: unknown): Records {
    const id = choice && choice !== "_active" ? String(choice) : (this.app.spec.activeBackend ?? OWN);
    if (!this.opened.has(id)) this.opened.set(id, this.open(id));
    return this.opened.get(id) as Records;
  }

  /** The one that a function runs on. */
  running(name: string, choice?: unknown): Records {
    const isOwn = (!choice || choice === "_active") && this.app.spec.ownFunctions?.includes(name);
    return this.chosen(isOwn ? OWN : choice);
  }

  private open(id: string): Records {
    const { app } = this;
    const { features } = app.library;
    const outside = app.spec.backends?.[id];
    if (outside) {
      const connect = features.outsideBackend as (app: App, spec: OutsideSpec) => Backend;
      return new Records(connect(app, outside), this, (table) => outside.tables[table]?.fields);
    }
    if (id !== OWN || !features.ParseBackend) throw new Error(`The app has no backend “${id}”. Choose another one.`);
    const own = new (features.ParseBackend as new (app: App) => Backend)(app);
    return new Records(own, this, (table) => app.spec.backend?.schema?.[table]);
  }
}

/** The app's side of one backend: rows as Objects. */
export class Records {
  private readonly tables = new Map<string, string>();
  /** The fields that the backend last had for each record, so that one which it no longer has can be emptied. */
  private readonly stored = new Map<string, Set<string>>();
  /** The nested Objects whose id is part of their data. */
  private readonly named = new Set<string>();
  /** While a record is being saved, an answer that was on its way must not undo what the user sees. */
  private readonly saving: Model[] = [];

  constructor(
    readonly backend: Backend,
    private readonly writes: Emitter<Write>,
    private readonly fieldsOf: (table: string) => Record<string, { type: string }> | undefined,
  ) {}

  textFieldsOf(table: string): string[] {
    return Object.entries(this.fieldsOf(table) ?? {}).flatMap(([name, { type }]) =>
      SEARCHED.test(type) && !/^(id|objectId|password)$/.test(name) ? name : [],
    );
  }

  /** Also takes a service's own key for the record, as from the address of a page. */
  recordOf(table: string, id: string): Model {
    return modelById(this.backend.idOf(table, id));
  }

  tableOf(id: string): string | undefined {
    return this.tables.get(id);
  }

  /** Gives the rows as they came, for the caller to `adopt` if it still wants them. */
  find(table: string, query: Query): ReturnType<Backend["find"]> {
    return this.backend.find(table, { ...query, filter: this.plainFilter(query.filter) });
  }

  async fetch(table: string, id: string, include?: string[]): Promise<Model> {
    return this.adopt(await this.backend.get(table, id, include), true);
  }

  async create(table: string, values: Values, access?: Access): Promise<Model> {
    return this.written("create", await this.backend.create(table, this.plain(values) as Values, access));
  }

  /** The app shows the values at once, and takes them back if the backend refuses. */
  async save(table: string, record: Model, values: Values, access?: Access): Promise<Model> {
    const fields = this.plain(values) as Values;
    const before = { ...record.data };
    const shown = Object.keys(values).filter((name) => name !== "password" && values[name] !== undefined);
    for (const name of shown) record.set(name, values[name]);
    this.saving.push(record);
    try {
      const row = await this.backend.update(table, record.id, fields, access);
      // A later change of the same field stands.
      for (const name of shown) if (record.data[name] !== values[name]) delete row.fields?.[name];
      return this.written("save", row);
    } catch (error) {
      for (const name of shown) if (record.data[name] === values[name]) record.set(name, before[name] ?? null);
      throw error;
    } finally {
      this.saving.splice(this.saving.indexOf(record), 1);
    }
  }

  async increment(table: string, id: string, amounts: Values): Promise<Model> {
    return this.written("save", await this.backend.increment(table, id, amounts));
  }

  async relate(owner: Row, field: string, target: { table?: string; id: string }, linked: boolean): Promise<void> {
    const table = target.table ?? this.tableOf(target.id);
    this.written("relate", await this.backend.relate(owner, field, { id: target.id, table }, linked));
  }

  async delete(table: string, id: string): Promise<void> {
    await this.backend.delete(table, id);
    this.written("delete", new Row(table, id));
  }

  async createMany(table: string, list: Values[]): Promise<Model[]> {
    const rows = await this.backend.createMany(
      table,
      list.map((values) => this.plain(values) as Values),
    );
    return rows.map((row) => this.written("create", row));
  }

  async updateMany(table: string, ids: string[], values: Values): Promise<Model[]> {
    const rows = await this.backend.updateMany(table, ids, this.plain(values) as Values);
    return rows.map((row) => this.written("save", row));
  }

  async deleteMany(table: string, ids: string[]): Promise<void> {
    await this.backend.deleteMany(table, ids);
    for (const id of ids) this.written("delete", new Row(table, id));
  }

  /** Brings a row's Object up to date. Only what differs is announced. */
  adopt({ table, id, fields = {} }: Row, isWhole = false): Model {
    const record = modelById(id);
    this.tables.set(id, table);
    if (isWhole && this.saving.includes(record)) return record;
    const had = this.stored.get(id) ?? [];
    if (isWhole) for (const name of had) if (!(name in fields)) record.set(name, null);
    this.stored.set(id, new Set([...(isWhole ? [] : had), ...Object.keys(fields)]));
    for (const [name, value] of Object.entries(fields)) {
      if (!this.holds(record.data[name], value)) record.set(name, this.lively(value));
    }
    return record;
  }

  /** Data from the backend as the app works with it: pointers as ids, objects as Objects and their lists as Arrays. */
  lively(value: unknown): unknown {
    if (value instanceof Row) {
      this.tables.set(value.id, value.table);
      return value.fields ? this.adopt(value).proxy : value.id;
    }
    if (Array.isArray(value)) {
      const items = value.map((item) => this.lively(item));
      const areObjects = items.every((item) => item instanceof Model) && new Set(items).size === items.length;
      return areObjects ? createCollection(items) : items;
    }
    if (!isPlain(value)) return value;
    // An id that is not text, or is that of a record, would not come back as it was stored.
    const isNamed = typeof value.id === "string" && !this.tables.has(value.id);
    const object = modelById(isNamed ? value.id : undefined);
    if (isNamed) this.named.add(object.id);
    for (const name of Object.keys(value)) if (name !== "id" || !isNamed) object.set(name, this.lively(value[name]));
    return object.proxy;
  }

  /** The other way. A record inside a value becomes a pointer to it. */
  plain(value: unknown, depth = 0): unknown {
    if (depth > MAX_DEPTH) throw new Error("A value holds itself, or is nested too deeply to be stored.");
    if (Array.isArray(value)) return value.map((item) => this.plain(item, depth + 1));
    if (value instanceof Model) {
      const table = this.tableOf(value.id);
      if (table) return new Row(table, value.id);
      return this.plain({ ...(this.named.has(value.id) && { id: value.id }), ...value.data }, depth);
    }
    if (!isPlain(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, this.plain(member, depth + 1)]));
  }

  /** Also names the class of each related record that the app has met. */
  plainFilter(filter?: Filter): Filter | undefined {
    const complete = (part: unknown): void => {
      if (!isObject(part)) return;
      if (isObject(part.relatedTo)) part.relatedTo.className ??= this.tableOf(String(part.relatedTo.id));
      for (const inner of [part.and, part.or].flat()) complete(inner);
    };
    const copy = this.plain(filter ?? undefined) as Filter | undefined;
    complete(copy);
    return copy;
  }

  private holds(present: unknown, value: unknown): boolean {
    const comparable = isObject(present) && isObject(value) && !(value instanceof Row);
    return comparable && JSON.stringify(this.plain(present)) === JSON.stringify(value);
  }

  private written(kind: Write["kind"], row: Row): Model {
    const record = this.adopt(row);
    this.writes.emit("write", { records: this, kind, table: row.table, record });
    return record;
  }
}
