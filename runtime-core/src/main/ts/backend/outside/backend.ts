import type { Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import {
  type Access,
  type Backend,
  BackendError,
  chunksOf,
  inBatches,
  type Progress,
  type Query,
  Row,
  type Totals,
  type Watcher,
} from "../backend";
import type { Filter } from "../filter";
import { Client, type Surroundings } from "./client";
import { Finder, LONGEST_LIST } from "./finder";
import { Live } from "./live";
import type { Accounts, Service } from "./service";
import { type Grant, isRefusal, OutsideSession } from "./session";
import { Table, USERS } from "./table";
import { totalOf } from "./totals";

export type Adapter = (client: Client) => Service;

export const notFound = (table: Table): BackendError =>
  new BackendError(`The record is not in “${table.name}”. It is gone, or the access rules leave this user out.`, 404);

/** A service that somebody else runs, behind the interface that nodes and scripts know. */
export class OutsideBackend implements Backend {
  readonly session: OutsideSession;
  readonly arrival?: Promise<boolean>;
  private readonly client: Client;
  private readonly service: Service;
  private readonly accounts?: Accounts;
  private readonly finder: Finder;
  private readonly live: Live;

  /** `logIn` stands in for the service's own accounts. */
  constructor(surroundings: Surroundings, adapter: Adapter, logIn?: (client: Client) => Accounts) {
    const { spec, platform } = surroundings;
    this.client = new Client(surroundings);
    this.client.service = this.service = adapter(this.client);
    this.accounts = logIn?.(this.client) ?? this.service.accounts;
    this.client.session = this.session = new OutsideSession(`soba/${spec.url}/session`, platform, this.accounts);
    this.finder = new Finder(this.service, spec.name);
    this.live = new Live(this.client);
    this.arrival = this.accounts?.arrive?.().then(async (grant) => {
      if (grant) await this.begin(grant);
      return !!grant;
    });
    // Requests wait for the log-in that is under way. Its failure is for the Log In node to tell.
    this.client.pending = this.arrival?.catch(() => {});
    if (!this.arrival) this.session.ready.then(() => this.checkSession());
  }

  private table(name: string): Table {
    return new Table(name, this.client.spec, this.service);
  }

  private lacks(what: string): never {
    throw new Error(`${this.client.spec.name} ${what}.`);
  }

  idOf(name: string, id: string): string {
    const table = this.table(name);
    return table.idOf(table.keyOf(id));
  }

  token(): Promise<string | undefined> {
    return this.session.freshToken();
  }

  async find(name: string, query: Query) {
    const filter = this.service.isParse ? query.filter : await this.withoutRelations(query.filter);
    const { rows, total } = await this.finder.find(this.table(name), { ...query, filter });
    await this.expand(rows, query.include ?? []);
    const kept = query.select?.length && [...query.select, "createdAt", "updatedAt"];
    const narrowed = ({ id, fields = {} }: Row) =>
      new Row(
        name,
        id,
        mapValues(fields, (value, field) => ((kept as string[]).includes(field) ? value : undefined)),
      );
    return { rows: kept ? rows.map(narrowed) : rows, total };
  }

  /** Other services than Parse list the related records in the one that has the relation. */
  private async withoutRelations(filter?: Filter): Promise<Filter | undefined> {
    if (!filter) return filter;
    const { relatedTo, ...rest } = filter;
    for (const key of ["and", "or"]) {
      const parts = rest[key];
      if (Array.isArray(parts)) rest[key] = await Promise.all(parts.map((part) => this.withoutRelations(part)));
    }
    if (!isObject(relatedTo)) return rest;
    const { id, key, className = (id as Row).table } = relatedTo;
    const members = (await this.get(String(className), id instanceof Row ? id.id : String(id))).fields?.[String(key)];
    if (members === undefined) this.lacks(`has no relation “${key}” in “${className}”`);
    return { and: [rest, { idContainedIn: members ?? [] }] };
  }

  /** Puts records in the place of their ids. A path such as `author.team` goes on from there. */
  private async expand(rows: Row[], paths: string[]): Promise<void> {
    for (const field of new Set(paths.map((path) => path.split(".")[0]))) {
      const pointers = rows.flatMap(({ fields }) => [fields?.[field]].flat()).filter((one) => one instanceof Row);
      if (
        rows.length &&
        !pointers.length &&
        !this.table(rows[0].table).field(field).target &&
        !this.service.isSchemaless
      ) {
        this.lacks(`has no relation “${field}” in “${rows[0].table}”. Sync the schema if it is new`);
      }
      const include = paths.flatMap((path) => (path.startsWith(`${field}.`) ? path.slice(field.length + 1) : []));
      const found = new Map<string, Row>();
      for (const ids of chunksOf([...new Set(pointers.map(({ id }) => id))], LONGEST_LIST)) {
        const query = { filter: { idContainedIn: ids }, include, limit: ids.length };
        for (const row of (await this.find(pointers[0].table, query)).rows) found.set(row.id, row);
      }
      const whole = (value: unknown): unknown =>
        Array.isArray(value) ? value.map(whole) : (value instanceof Row && found.get(value.id)) || value;
      for (const { fields } of rows) if (fields && field in fields) fields[field] = whole(fields[field]);
    }
  }

  async get(name: string, id: string, include: string[] = []): Promise<Row> {
    const table = this.table(name);
    const [row] = this.service.get
      ? [table.row(await this.service.get(table, table.keyOf(id)))]
      : (await this.finder.find(table, { filter: { idEqualTo: id }, limit: 1 })).rows;
    if (!row) throw notFound(table);
    await this.expand([row], include);
    return row;
  }

  async distinct(name: string, field: string, filter?: Filter): Promise<unknown[]> {
    return (await this.aggregate(name, { values: { distinct: field } }, filter)).values as unknown[];
  }

  async aggregate(name: string, totals: Totals, filter?: Filter): Promise<Values> {
    const { rows } = await this.find(name, { filter });
    return mapValues(totals, (total) => totalOf(rows, ...Object.entries(total as Totals[string])[0]));
  }

  watch(name: string, _filter: Filter | undefined, watcher: Watcher): () => void {
    if (this.service.listen) return this.live.watch(this.table(name), watcher);
    watcher.entered("unavailable");
    return () => {};
  }

  /** Storing a record without its rules would show it to those whom they leave out. */
  private allowed(access?: Access): Access | undefined {
    if (!access || this.service.isParse) return access;
    return this.lacks("has no access rules for single records. Remove them from the node, and set them in the service");
  }

  async create(name: string, fields: Values, access?: Access): Promise<Row> {
    const table = this.table(name);
    return table.row(await this.service.create(table, table.data(fields), this.allowed(access)));
  }

  async update(name: string, id: string, fields: Values, access?: Access): Promise<Row> {
    if (name === USERS && id === this.session.user?.id) return this.updateUser(id, fields);
    const table = this.table(name);
    const key = table.keyOf(id);
    const data = table.data({ ...fields, [table.key]: undefined });
    return table.row({ [table.key]: key, ...(await this.service.update(table, key, data, this.allowed(access))) });
  }

  async increment(name: string, id: string, amounts: Values): Promise<Row> {
    const table = this.table(name);
    const key = table.keyOf(id);
    if (!this.service.increment) this.lacks("cannot add to a number in one step. Use a function on the server");
    return table.row({ [table.key]: key, ...(await this.service.increment(table, key, mapValues(amounts, Number))) });
  }

  async relate({ table: name, id }: Row, field: string, target: { id: string }, linked: boolean): Promise<Row> {
    const table = this.table(name);
    const key = table.keyOf(id);
    if (!this.service.relate) this.lacks("links records through a table of their own. Create or delete a record there");
    const stored = await this.service.relate(table, key, field, String(table.keyOf(target.id)), linked);
    return table.row({ [table.key]: key, ...stored });
  }

  async delete(name: string, id: string): Promise<void> {
    const table = this.table(name);
    await this.service.delete(table, table.keyOf(id));
  }

  createMany(name: string, list: Values[]): Promise<Row[]> {
    const table = this.table(name);
    const { createMany, create } = this.service;
    const all = list.map((fields) => table.data(fields));
    return this.writeAll(table, all, createMany?.bind(null, table), (data) => create(table, data));
  }

  updateMany(name: string, ids: string[], fields: Values): Promise<Row[]> {
    const table = this.table(name);
    const data = table.data(fields);
    const { updateMany, update } = this.service;
    const keys = ids.map((id) => table.keyOf(id));
    const one = async (key: unknown) => ({ [table.key]: key, ...(await update(table, key, data)) });
    return this.writeAll(table, keys, updateMany && ((some) => updateMany(table, some, data)), one);
  }

  async deleteMany(name: string, ids: string[]): Promise<void> {
    const table = this.table(name);
    const { deleteMany, delete: remove } = this.service;
    const keys = ids.map((id) => table.keyOf(id));
    const many = deleteMany && ((some: unknown[]) => deleteMany(table, some).then(() => []));
    await this.writeAll(table, keys, many, (key) => remove(table, key).then(() => ({})));
  }

  private async writeAll<T>(
    table: Table,
    items: T[],
    many: ((some: T[]) => Promise<Values[]>) | undefined,
    one: (item: T) => Promise<Values>,
  ): Promise<Row[]> {
    const written = await inBatches(items, many ?? ((some) => Promise.all(some.map(one))), many ? undefined : 1);
    return written.map((stored) => table.row(stored));
  }

  private get own(): Accounts {
    return this.accounts ?? this.lacks("has no accounts. Choose OAuth for it, or log in to another backend");
  }

  private async begin(grant: Grant): Promise<void> {
    this.session.set({ ...grant, user: grant.user ?? (await this.own.read(grant.token)) }, "loggedIn");
  }

  async signUp(fields: Values): Promise<void> {
    const grant = await (this.own.signUp ?? this.lacks("takes no sign-ups from an app"))(fields);
    if (grant) await this.begin(grant);
  }

  async logIn(username: unknown, password: unknown): Promise<void> {
    await this.begin(await this.own.logIn(String(username), String(password)));
  }

  async resume(given?: string): Promise<void> {
    if (given) return this.begin({ token: given });
    const token = await this.session.freshToken();
    if (!token) throw new Error("Nobody is logged in.");
    const user = this.arrival ? this.session.grant?.user : await this.own.read(token);
    if (token === this.session.token) this.session.set({ ...this.session.grant, token, user }, "sessionGained");
  }

  /** A service that is out of reach has not refused the session, so that stays. */
  private async checkSession(): Promise<void> {
    if (!this.session.token) return;
    await this.resume()
      .catch((error: BackendError) => isRefusal(error) && this.session.renew())
      .catch(() => {});
  }

  private async updateUser(id: string, fields: Values): Promise<Row> {
    const known = this.session.user?.fields ?? {};
    const changed = mapValues(fields, (value, name) => (value === known[name] ? undefined : value));
    await (this.own.update ?? this.lacks("lets no app change an account"))(id, changed);
    await this.resume();
    return this.session.user ?? new Row(USERS, id);
  }

  /** Whatever the service says, this browser forgets the session. */
  async logOut(): Promise<void> {
    await this.session.ready;
    const { grant } = this.session;
    if (!grant) return;
    this.session.set(undefined, "loggedOut");
    await this.own.logOut?.(grant).catch((error: BackendError) => {
      if (!isRefusal(error)) throw error;
    });
  }

  async sendMail(purpose: "verify" | "reset", email: unknown): Promise<void> {
    await (this.own.sendMail ?? this.lacks("sends no mail for an app"))(purpose, String(email));
  }

  async verifyEmail(): Promise<void> {
    this.lacks("confirms addresses on a page of its own");
  }

  async resetPassword(): Promise<void> {
    this.lacks("resets passwords on a page of its own");
  }

  async upload(file: Blob, name: string, progress?: Progress) {
    return (this.service.upload ?? this.lacks("stores no files"))(file, name, progress);
  }

  async call(name: string, parameters: Values): Promise<unknown> {
    return (this.service.call ?? this.lacks("has no server functions"))(name, parameters);
  }
}
