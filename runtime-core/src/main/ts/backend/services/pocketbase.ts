// PocketBase before and after 0.23. Of what apps use, only batches are new.
import type { Values } from "../../engine/spec";
import { type BackendError, type ChangeKind, cloudFile } from "../backend";
import { type Client, type Options, pathOf } from "../outside/client";
import { formOf } from "../outside/form";
import type { Accounts, Feed, Service } from "../outside/service";
import { isRefusal } from "../outside/session";
import { isFile, isNumber, isText, type Table } from "../outside/table";

const OPERATORS: Record<string, string | undefined> = {
  equalTo: "=",
  notEqualTo: "!=",
  lessThan: "<",
  lessThanOrEqualTo: "<=",
  greaterThan: ">",
  greaterThanOrEqualTo: ">=",
};
const PATTERNS: Record<string, string | undefined> = {
  contains: "%?%",
  includes: "%?%",
  startsWith: "?%",
  endsWith: "%?",
};
const PAGE_SIZE = 200;

type Write = [method: string, url: string, body?: Values];

const recordsOf = (name: unknown, ...key: unknown[]) => pathOf("api", "collections", name, "records", ...key);

const withoutOwn = ({ collectionId: _, collectionName: __, ...fields }: Values): Values => fields;

function clauseOf(field: string, test: string, value: unknown): string | undefined {
  if (test === "exists") return `${field}${value ? "!=" : "="}null`;
  if (Array.isArray(value)) {
    const isIn = test === "containedIn";
    const parts = value.map((one) => clauseOf(field, isIn ? "equalTo" : "notEqualTo", one));
    return parts.includes(undefined) ? undefined : `(${parts.join(isIn ? "||" : "&&")})`;
  }
  const text = String(value);
  // PocketBase has no escape for a backslash, so one at the end of a text would escape its closing quote.
  if (typeof value === "object" || text.includes("\\")) return undefined;
  const quoted = (content: string) => `"${content.replace(/"/g, '\\"')}"`;
  const pattern = PATTERNS[test];
  if (pattern) return `${field}~${quoted(pattern.replace("?", () => text))}`;
  const isBare = typeof value === "boolean" || (typeof value === "number" && !text.includes("e"));
  return OPERATORS[test] && field + OPERATORS[test] + (isBare ? text : quoted(text));
}

function checked(field: string): string {
  if (/^[\w.]+$/.test(field)) return field;
  throw new Error(`PocketBase has no field “${field}”.`);
}

export function pocketbase(client: Client): Service<string> {
  const { url, options, tables } = client.spec;
  /** Files belong to records here, so one that is uploaded waits for the record that it is written to. */
  const waiting = new Map<unknown, [file: Blob, name: string]>();
  const fileOf = (table: string, id: unknown, name: unknown) =>
    cloudFile({ name, url: url + pathOf("api", "files", table, id, name) });
  let hasBatches = true;

  async function write([method, path, data]: Write): Promise<Values> {
    const entries = Object.entries(data ?? {});
    const files = entries.flatMap(([field, value]) =>
      [value]
        .flat()
        .flatMap((one) =>
          waiting.has(one) ? [[field, ...(waiting.get(one) as [Blob, string])] as [string, Blob, string]] : [],
        ),
    );
    const others = Object.fromEntries(entries.filter(([field]) => !files.some(([name]) => name === field)));
    const body: Options = files.length
      ? await formOf([["@jsonPayload", JSON.stringify(others)], ...files])
      : { body: data };
    return withoutOwn(await client.json(method, path, body));
  }

  async function batch(writes: Write[]): Promise<Values[]> {
    const hasFiles = writes.some(([, , data]) =>
      Object.values(data ?? {})
        .flat()
        .some((one) => waiting.has(one)),
    );
    if (hasBatches && !hasFiles) {
      const requests = writes.map(([method, url, body]) => ({ method, url, body }));
      try {
        const answers = await client.json<{ body?: Values }[]>("POST", "/api/batch", { body: { requests } });
        return answers.map(({ body }) => withoutOwn(body ?? {}));
      } catch (error) {
        // An older PocketBase has no such route, and a newer one has it switched off at first.
        if (![403, 404].includes((error as BackendError).status)) throw error;
        hasBatches = false;
      }
    }
    const written: Values[] = [];
    for (const one of writes) written.push(await write(one));
    return written;
  }

  const update = ({ name }: Table, key: unknown, data: Values) => write(["PATCH", recordsOf(name, key), data]);

  return {
    hasUniqueIds: true,
    usesLike: true,
    blankOf: (field) => (isNumber(field) ? 0 : field.type === "boolean" ? false : isText(field) ? "" : undefined),
    tokenHeaders: (token) => ({ Authorization: token }),
    clause({ field, test, value }, table) {
      const clause = clauseOf(checked(field), test, value);
      // An empty date is stored as empty text, which comes before every other.
      return clause && test.startsWith("less") && table.field(field).type.startsWith("date")
        ? `(${clause}&&${field}!=null)`
        : clause;
    },
    join: (any, clauses) => `(${clauses.join(any ? "||" : "&&")})`,
    async page(table, { where: filter, sort, offset, limit, count }) {
      // It counts in pages, not in records.
      const perPage = offset % limit || limit > PAGE_SIZE ? PAGE_SIZE : limit;
      // Its ids are random, and without a sort its own order is that of creation.
      const order =
        sort.length > 1 || sort[0]?.descending
          ? sort.map(({ field, descending }) => (descending ? "-" : "") + checked(field)).join()
          : undefined;
      const query = { filter, sort: order, perPage, page: Math.floor(offset / perPage) + 1, skipTotal: !count };
      const { items, totalItems } = await client.json<{ items: Values[]; totalItems: number }>(
        "GET",
        recordsOf(table.name),
        { query },
      );
      return {
        stored: items.slice(offset % perPage).map(withoutOwn),
        total: count ? totalItems : undefined,
        isLast: items.length < perPage,
      };
    },
    encode(value, field) {
      if (value instanceof Date) return value.toISOString().replace("T", " ");
      if (![value].flat().some(isFile)) return undefined;
      const names = [value as Values].flat().map(({ name, url }) => (waiting.has(url) ? url : name));
      if (/file|image/.test(field.type)) return Array.isArray(value) ? names : names[0];
      if (waiting.has(names[0]))
        throw new Error(
          "PocketBase keeps a file only in a file field, or in the table for files that the backend's settings name.",
        );
      return undefined;
    },
    decode(value, { type }, { id }, { name }) {
      if (!/file|image/.test(type)) return undefined;
      return Array.isArray(value) ? value.map((one) => fileOf(name, id, one)) : fileOf(name, id, value);
    },

    create: ({ name }, data) => write(["POST", recordsOf(name), data]),
    update,
    delete: ({ name }, key) => write(["DELETE", recordsOf(name, key)]),
    createMany: ({ name }, list) => batch(list.map((data) => ["POST", recordsOf(name), data])),
    updateMany: ({ name }, keys, data) => batch(keys.map((key) => ["PATCH", recordsOf(name, key), data])),
    deleteMany: ({ name }, keys) => batch(keys.map((key) => ["DELETE", recordsOf(name, key)])),
    increment: (table, key, amounts) =>
      update(table, key, Object.fromEntries(Object.entries(amounts).map(([field, amount]) => [`${field}+`, amount]))),
    relate: (table, key, field, target, linked) => update(table, key, { [field + (linked ? "+" : "-")]: target }),

    accounts: accountsOf(client, options.userTable || "users"),
    async upload(file, name, progress) {
      const table = options.filesTable;

      if (table) {
        const [field = "file"] =
          Object.entries(tables[table]?.fields ?? {}).find(([, { type }]) => /file|image/.test(type)) ?? [];
        const stored = await client.json("POST", recordsOf(table), {
          ...(await formOf([[field, file, name]])),
          progress,
        });
        return fileOf(table, stored.id, [stored[field]].flat()[0]);
      }
      const address = URL.createObjectURL(file);
      waiting.set(address, [file, name]);
      return cloudFile({ name, url: address });
    },
    call: (name, body) => client.json("POST", pathOf(...name.split("/").filter(Boolean)), { body, slow: true }),
    listen: (feed) => listen(client, feed),
  };
}

function accountsOf(client: Client, table: string): Accounts {
  const post = (action: string, body: Values, token: string | null = null) =>
    client.json("POST", pathOf("api", "collections", table, action), { body, token });
  const grantOf = ({ token, record }: Values) => {
    const user = withoutOwn(record as Values);
    return { token: String(token), user: { ...user, emailVerified: user.verified } };
  };
  const logIn = async (identity: unknown, password: unknown) =>
    grantOf(await post("auth-with-password", { identity, password }));
  const refresh = async (token: string) => grantOf(await post("auth-refresh", {}, token));
  return {
    logIn,
    async signUp({ username, ...fields }) {
      const isAddress = String(username).includes("@");
      const account: Values = { ...fields, ...(isAddress ? { email: fields.email ?? username } : { username }) };
      await post("records", { ...account, passwordConfirm: fields.password });
      return logIn(account.email ?? username, fields.password).catch((error: BackendError) => {
        // The collection lets only confirmed users in.
        if (error.status !== 403) throw error;
        return undefined;
      });
    },
    refresh: ({ token }) => refresh(token),
    async read(token) {
      const grant = await refresh(token);
      // A token can be renewed only while it holds, so each start of the app does that.
      if (token === client.session.token) client.session.set(grant);
      return grant.user;
    },
    update: (id, body) =>
      client.json("PATCH", recordsOf(table, id), { body: { ...body, passwordConfirm: body.password } }),
    sendMail: (purpose, email) =>
      post(purpose === "reset" ? "request-password-reset" : "request-verification", { email }),
  };
}

function listen(client: Client, feed: Feed): void {
  const subscriptions = feed.tables.map(({ name }) => `${name}/*`);
  const heard = ({ clientId, action, record }: Values) => {
    if (clientId) {
      client.json("POST", "/api/realtime", { body: { clientId, subscriptions } }).then(
        () => feed.tables.forEach(feed.ready),
        (error: BackendError) => (isRefusal(error) && error.status !== 404 ? feed.refused(error.message) : feed.lost()),
      );
      return;
    }
    const table = feed.tables.find(
      ({ name }) => name.toLowerCase() === String((record as Values).collectionName).toLowerCase(),
    );
    if (table) feed.changed(table, action as ChangeKind, withoutOwn(record as Values));
  };
  feed.open(`${client.spec.url}/api/realtime`, heard, { events: ["PB_CONNECT", ...subscriptions] });
}
