import type { App } from "../../engine/app";
import type { BackendSpec, Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import {
  type Access,
  type Backend,
  BackendError,
  type CloudFile,
  cloudFile,
  inBatches,
  type Progress,
  type Query,
  type Row,
  type Totals,
  type Watcher,
} from "../backend";
import type { Filter } from "../filter";
import { platformOf } from "../platform";
import { Client } from "./client";
import { Codec } from "./codec";
import { decode, encode, pointer } from "./json";
import { Realtime } from "./realtime";
import { ParseSession, USERS } from "./session";
import { whereOf } from "./where";

const CONFIG_LIFETIME = 15 * 60_000;
const READ = { reads: true };
const ANONYMOUS = { token: null };
const OPERATIONS: Record<string, string> = {
  avg: "$avg",
  sum: "$sum",
  min: "$min",
  max: "$max",
  distinct: "$addToSet",
};

const pathOf = (...segments: string[]): string => segments.map((part) => `/${encodeURIComponent(part)}`).join("");

const queryOf = (values: Values): string =>
  `?${new URLSearchParams(mapValues(values, (value) => (isObject(value) ? JSON.stringify(value) : value)) as Record<string, string>)}`;

const listOf = (names?: string[]): string | undefined => names?.join(",") || undefined;

/** Speaks to a Soba backend, or to any Parse Server. Only the first has live updates. */
export class ParseBackend implements Backend {
  readonly session: ParseSession;
  private readonly codec = new Codec(() => this.spec.schema);
  private readonly client: Client;
  private readonly realtime?: Realtime;
  private settings?: { values: Promise<Values>; until: number };

  constructor(private readonly app: App) {
    const platform = platformOf(app);
    if (this.spec.root === "") {
      const { sobaBackend: root = location.origin } = globalThis as { sobaBackend?: string };
      Object.assign(this.spec, { root, endpoint: root + this.spec.endpoint });
    }
    const { appId, root } = this.spec;
    this.session = new ParseSession(appId, platform, this.codec);
    this.client = new Client(() => this.spec, platform, this.session);
    if (root)
      this.realtime = new Realtime(
        `${root.replace(/^http/i, "ws")}/realtime`,
        platform,
        this.session,
        app.host,
        this.codec,
      );
    this.session.ready.then(() => this.checkSession());
  }

  /** An edit in the preview brings a new one. */
  private get spec(): BackendSpec {
    return this.app.spec.backend as BackendSpec;
  }

  idOf(_table: string, id: string): string {
    return id;
  }

  async token(): Promise<string | undefined> {
    await this.session.ready;
    return this.session.token;
  }

  async find(table: string, { filter, sort, limit, skip, include, select, count }: Query) {
    const where = whereOf(this.codec, table, filter);
    const lists = { order: listOf(sort), include: listOf(include), keys: listOf(select) };
    const body = { _method: "GET", where, limit, skip, ...lists, count: count ? 1 : undefined };
    const answer = await this.client.json("POST", pathOf("classes", table), body, READ);
    const rows = ((answer.results ?? []) as Values[]).map((stored) => this.codec.row(table, stored));
    return { rows, total: answer.count as number | undefined };
  }

  async get(table: string, id: string, include?: string[]): Promise<Row> {
    const path = pathOf("classes", table, id) + queryOf({ include: listOf(include) });
    return this.codec.row(table, await this.client.json("GET", path, undefined, READ));
  }

  async distinct(table: string, field: string, filter?: Filter): Promise<unknown[]> {
    return this.summary(table, { distinct: field, where: this.narrowing(table, filter) });
  }

  async aggregate(table: string, totals: Totals, filter?: Filter): Promise<Values> {
    const group = mapValues(totals, (total, name) => {
      const [operation, field] = Object.entries(total as Values)[0] ?? [];
      if (!OPERATIONS[operation]) throw new Error(`“${name}” needs one of ${Object.keys(OPERATIONS).join(", ")}.`);
      return { [OPERATIONS[operation]]: `$${field}` };
    });
    const match = this.narrowing(table, filter);
    const stages = this.spec.oldAggregates
      ? { match, group: { ...group, objectId: null } }
      : { $match: match, $group: { ...group, _id: null } };
    const [first] = (await this.summary(table, stages)) as Values[];
    return mapValues(totals, (_, name) => first?.[name]);
  }

  watch(table: string, filter: Filter | undefined, watcher: Watcher): () => void {
    if (!this.realtime) {
      watcher.entered("unavailable");
      return () => {};
    }
    const where = this.narrowing(table, filter);
    if (!where || !JSON.stringify(where).includes('"$relatedTo":')) return this.realtime.watch(table, where, watcher);
    // A link is made or broken by saving the record that holds the relation.
    const owners = [...JSON.stringify(where).matchAll(/"\$relatedTo":\{"object":(\{[^}]*\})/g)].map(([, text]) => {
      const { className, objectId } = JSON.parse(text);
      return this.realtime?.watch(className, { objectId }, { stale: () => watcher.stale(), entered() {} });
    });
    const ends = [...owners, this.realtime.watch(table, undefined, watcher)];
    return () => {
      for (const end of ends) end?.();
    };
  }

  async create(table: string, fields: Values, access?: Access): Promise<Row> {
    const sent = this.codec.fields(table, fields);
    const answer = await this.client.json("POST", pathOf("classes", table), { ...sent, ACL: access });
    return this.codec.row(table, {
      ...sent,
      ...(table === USERS && { password: undefined }),
      updatedAt: answer.createdAt,
      ...answer,
    });
  }

  async update(table: string, id: string, fields: Values, access?: Access): Promise<Row> {
    const sent = this.codec.fields(table, fields);
    // Only the backend says whether an address is confirmed.
    if (table === USERS) delete sent.emailVerified;
    return this.put(table, id, { ...sent, ACL: access }, sent);
  }

  increment(table: string, id: string, amounts: Values): Promise<Row> {
    const changes = mapValues(amounts, (amount) => ({ __op: "Increment", amount: Number(amount) }));
    return this.put(table, id, changes);
  }

  async relate(owner: Row, field: string, target: { table?: string; id: string }, linked: boolean): Promise<Row> {
    const table = target.table ?? this.codec.typeOf(owner.table, field).targetClass;
    if (!table) throw new Error(`The class of the record to link in “${field}” is not known. Fetch that record first.`);
    const change = { __op: linked ? "AddRelation" : "RemoveRelation", objects: [pointer(table, target.id)] };
    return this.put(owner.table, owner.id, { [field]: change });
  }

  async delete(table: string, id: string): Promise<void> {
    await this.client.json("DELETE", pathOf("classes", table, id));
    if (this.isCurrentUser(table, id)) this.session.set(undefined, "loggedOut");
  }

  createMany(table: string, list: Values[]): Promise<Row[]> {
    return this.batch(
      table,
      "POST",
      list.map((fields) => [[], this.codec.fields(table, fields)]),
    );
  }

  updateMany(table: string, ids: string[], fields: Values): Promise<Row[]> {
    return this.batch(
      table,
      "PUT",
      ids.map((id) => [[id], this.codec.fields(table, fields)]),
    );
  }

  async deleteMany(table: string, ids: string[]): Promise<void> {
    await this.batch(
      table,
      "DELETE",
      ids.map((id) => [[id]]),
    );
  }

  private batch(table: string, method: string, writes: [id: string[], body?: Values][]): Promise<Row[]> {
    const mount = new URL(this.spec.endpoint).pathname.replace(/\/$/, "");
    return inBatches(writes, async (some) => {
      const requests = some.map(([id, body]) => ({ method, path: mount + pathOf("classes", table, ...id), body }));
      const answers = Object.values(await this.client.json("POST", "/batch", { requests })) as Record<string, Values>[];
      return answers.map(({ success, error }, index) => {
        if (error) throw new BackendError(String(error.error), 400);
        const [[objectId], sent] = some[index];
        return this.codec.row(table, { objectId, ...sent, updatedAt: success?.createdAt, ...success });
      });
    });
  }

  async signUp(fields: Values): Promise<void> {
    const sent = this.codec.fields(USERS, fields);
    const answer = await this.client.json("POST", "/users", sent, ANONYMOUS);
    // A backend that wants the address confirmed first starts no session.
    if (answer.sessionToken) this.session.set({ ...sent, ...answer }, "loggedIn");
  }

  async logIn(username: unknown, password: unknown): Promise<void> {
    const user = await this.client.json("POST", "/login", { username, password, _method: "GET" }, ANONYMOUS);
    this.session.set(user, "loggedIn");
  }

  async resume(given?: string): Promise<void> {
    await this.session.ready;
    const token = given ?? this.session.token;
    if (!token) throw new Error("Nobody is logged in.");
    const user = await this.client.json("GET", "/users/me", undefined, { token });
    if (given) this.session.set({ ...user, sessionToken: token }, "loggedIn");
    else if (token === this.session.token) this.session.set({ ...user, sessionToken: token }, "sessionGained");
  }

  /** Whatever the backend says, this browser forgets the session. */
  async logOut(): Promise<void> {
    await this.session.ready;
    const { token } = this.session;
    if (!token) return;
    this.session.set(undefined, "loggedOut");
    await this.client.json("POST", "/logout", {}, { token }).catch((error: BackendError) => {
      if (!error.status || error.status >= 500) throw error;
    });
  }

  async sendMail(purpose: "verify" | "reset", email: unknown): Promise<void> {
    const path = purpose === "verify" ? "/verificationEmailRequest" : "/requestPasswordReset";
    await this.client.json("POST", path, { email }, ANONYMOUS);
  }

  async verifyEmail(username: string, token: string): Promise<void> {
    const path = pathOf("apps", this.spec.appId, "verify_email") + queryOf({ username, token });
    expectPage(await this.client.send("GET", path), /successfully verified|email verified/i);
    this.checkSession();
  }

  async resetPassword(username: string, token: string, password: string): Promise<void> {
    const path = pathOf("apps", this.spec.appId, "request_password_reset");
    const form = queryOf({ username, token, new_password: password }).slice(1);
    const headers = { "Content-Type": "application/x-www-form-urlencoded", "X-Requested-With": "XMLHttpRequest" };
    const reply = await this.client.send("POST", path, form, { headers });
    expectPage(reply, /successfully (reset|updated)/i);
  }

  async upload(file: Blob, name: string, progress?: Progress): Promise<CloudFile> {
    // Parse Server takes only these characters.
    const accepted = this.spec.root ? name : name.replace(/^\W|[^\w@. ~-]/g, "_");
    const options = { headers: { "Content-Type": file.type || "application/octet-stream" }, slow: true, progress };
    return cloudFile(await this.client.json("POST", pathOf("files", accepted), await file.arrayBuffer(), options));
  }

  config(): Promise<Values> {
    const now = this.app.host.now();
    if (!this.settings || now > this.settings.until) {
      const values = this.client.json("GET", "/config", undefined, ANONYMOUS);
      this.settings = {
        values: values.then(({ params }) => decode(params ?? {}) as Values),
        until: now + CONFIG_LIFETIME,
      };
      values.catch(() => {
        this.settings = undefined;
      });
    }
    return this.settings.values;
  }

  async call(name: string, parameters: Values): Promise<unknown> {
    const { deployVersion } = this.spec;
    const options = { headers: deployVersion ? { "x-noodl-cloud-version": deployVersion } : undefined, slow: true };
    const answer = await this.client.json("POST", pathOf("functions", name), encode(parameters) as Values, options);
    return decode(answer.result);
  }

  /** A backend that is out of reach has not refused the session, so that stays. */
  private checkSession(): void {
    const { token } = this.session;
    if (!token) return;
    this.resume().catch(({ status }: BackendError) => {
      const refused = status >= 400 && status < 500 && status !== 429;
      if (refused && token === this.session.token) this.session.set(undefined, "sessionLost");
    });
  }

  private isCurrentUser(table: string, id: string): boolean {
    return table === USERS && id === this.session.user?.id;
  }

  private async put(table: string, id: string, body: Values, known: Values = {}): Promise<Row> {
    const path = table === USERS ? pathOf("users", id) : pathOf("classes", table, id);
    const stored: Values = { ...known, ...(await this.client.json("PUT", path, body)), objectId: id };
    if (table === USERS) delete stored.password;
    if (this.isCurrentUser(table, id)) this.session.amend(stored);
    return this.codec.row(table, stored);
  }

  private narrowing(table: string, filter?: Filter): Values | undefined {
    const where = whereOf(this.codec, table, filter);
    return Object.keys(where).length ? where : undefined;
  }

  private async summary(table: string, parameters: Values): Promise<unknown[]> {
    const { results } = await this.client.json(
      "GET",
      pathOf("aggregate", table) + queryOf(parameters),
      undefined,
      READ,
    );
    return decode(results ?? []) as unknown[];
  }
}

/** The routes for tokens answer with a page for people, whose wording is all that tells of success. */
function expectPage({ status, text }: { status: number; text: string }, success: RegExp): void {
  if (success.test(text)) return;
  const cause = /"error":\s*"([^"]+)"/.exec(text)?.[1];
  throw new BackendError(cause ?? "The link is not valid, or has expired. Ask for a new message.", status);
}
