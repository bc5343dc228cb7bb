import type { Values } from "../../engine/spec";
import { type BackendError, type ChangeKind, cloudFile, inBatches } from "../backend";
import { notFound } from "../outside/backend";
import { type Client, causeIn, type Options, pathOf } from "../outside/client";
import { formOf } from "../outside/form";
import type { Accounts, Feed, Service } from "../outside/service";
import { isFile } from "../outside/table";

const OPERATORS: Record<string, string | undefined> = {
  equalTo: "_eq",
  notEqualTo: "_neq",
  lessThan: "_lt",
  lessThanOrEqualTo: "_lte",
  greaterThan: "_gt",
  greaterThanOrEqualTo: "_gte",
  containedIn: "_in",
  notContainedIn: "_nin",
  contains: "_icontains",
  includes: "_contains",
  startsWith: "_istarts_with",
  endsWith: "_iends_with",
};
/** Directus reads these in a filter as something else than text, and has no way to escape them. */
const NOT_TEXT = /^(true|false|null|\$.*|)$|\{\{/s;
const EVENTS: ChangeKind[] = ["create", "update", "delete"];
const FLOW_ID = /^[\da-f-]{36}$/;

export function directus(client: Client): Service<Values> {
  const { url } = client.spec;
  const data = async <T = Values>(method: string, path: string, options?: Options) =>
    (await client.json<{ data?: T }>(method, path, options)).data;
  const items = (name: string, ...key: unknown[]) =>
    name.startsWith("directus_") ? pathOf(name.slice("directus_".length), ...key) : pathOf("items", name, ...key);
  const fileOf = (id: unknown, name?: string) =>
    cloudFile({ name: name ? `${id}_${name}` : id, url: `${url}/assets/${id}` });
  /** Directus refuses a limit above its own, and names that in the refusal. */
  let most = Infinity;

  const service: Service<Values> = {
    usesLike: true,
    clause({ field, test, value }) {
      if (test === "exists") return { [field]: { [value ? "_nnull" : "_null"]: true } };
      const operator = OPERATORS[test];
      const isSafe = [value].flat().every((one) => typeof one !== "string" || !NOT_TEXT.test(one));
      return operator && isSafe ? { [field]: { [operator]: value } } : undefined;
    },
    join: (any, clauses) => ({ [any ? "_or" : "_and"]: clauses }),
    async page(table, request) {
      const { where: filter, sort, offset, count } = request;
      const limit = Math.min(request.limit, most);
      const order = sort.map(({ field, descending }) => (descending ? "-" : "") + field).join(",") || undefined;
      const query = { filter, sort: order, limit, offset, meta: count ? "filter_count" : undefined };
      try {
        const answer = await client.json<{ data: Values[]; meta?: Values }>("GET", items(table.name), { query });
        const stored = [answer.data].flat();
        return { stored, total: answer.meta?.filter_count as number, isLast: stored.length < limit };
      } catch (error) {
        const named = Number(/"limit" must be less than or equal to (\d+)/.exec((error as BackendError).message)?.[1]);
        if (!(named < limit)) throw error;
        most = named;
        return service.page(table, request);
      }
    },
    encode: (value, { type }) =>
      isFile(value) && /file|image/.test(type) ? String(value.name).slice(0, 36) : undefined,
    decode: (value, { type }) => (/file|image/.test(type) ? fileOf(value) : undefined),

    // Whoever may write but not read is told nothing.
    create: async ({ name }, body) => (await data("POST", items(name), { body })) ?? body,
    async update(table, key, body) {
      const stored = await data("PATCH", items(table.name, key), { body });
      // Others than the admin are refused a record that is not there.
      if (!stored && (await data("GET", "/policies/me/globals").catch(() => undefined))?.admin_access)
        throw notFound(table);
      return stored ?? body;
    },
    delete: ({ name }, key) => data("DELETE", items(name, key)),
    async createMany(table, list) {
      // Its limit also cuts the answer to a write, so that is learnt first.
      await service.page(table, { sort: [], offset: 0, limit: list.length, count: false }).catch(() => {});
      const create = async (body: Values[]) =>
        (await data<Values[]>("POST", items(table.name), { body, query: { limit: body.length } })) ?? body;
      return inBatches(list, create, Math.min(most, list.length));
    },
    updateMany: async ({ name, key }, keys, changes) => {
      await data("PATCH", items(name), { body: { keys, data: changes } });
      return keys.map((one) => ({ ...changes, [key]: one }));
    },
    deleteMany: ({ name }, keys) => data("DELETE", items(name), { body: { keys } }),

    accounts: accountsOf(data),
    async upload(file, name, progress) {
      const stored = await data("POST", "/files", { ...(await formOf([["file", file, name]])), progress });
      if (!stored) throw new Error("Directus has the file, and does not say where. Let this role read files.");
      return fileOf(stored.id, name);
    },
    call: (name, body) =>
      client.json("POST", FLOW_ID.test(name) ? pathOf("flows", "trigger", name) : pathOf(...name.split("/")), {
        body,
        slow: true,
      }),
    listen: (feed) => listen(`${url}/websocket`, feed),
  };
  return service;
}

function accountsOf(data: (method: string, path: string, options?: Options) => Promise<Values | undefined>): Accounts {
  const post = (path: string, body: Values) => data("POST", path, { body, token: null });
  const grant = async (path: string, body: Values) => {
    const tokens = await post(path, { ...body, mode: "json" });
    return { token: String(tokens?.access_token), refresh: String(tokens?.refresh_token) };
  };
  const logIn = (email: unknown, password: unknown) => grant("/auth/login", { email, password });
  return {
    logIn,
    async signUp({ username, email = username, password, ...names }) {
      await post("/users/register", { ...names, email, password });
      // It fails while the address is not confirmed, and Directus does not say whether it asks for that.
      return logIn(email, password).catch(() => undefined);
    },
    refresh: ({ refresh }) => grant("/auth/refresh", { refresh_token: refresh }),
    read: async (token) => (await data("GET", "/users/me", { token })) ?? {},
    update: (_, { username: __, ...body }) => data("PATCH", "/users/me", { body }),
    logOut: ({ refresh }) => post("/auth/logout", { refresh_token: refresh, mode: "json" }),
    async sendMail(purpose, email) {
      if (purpose === "verify") throw new Error("Directus sends its confirmation only at sign-up.");
      await post("/auth/password/request", { email });
    },
  };
}

function listen(url: string, feed: Feed): void {
  const subscribe = () => {
    // One for each event, since without an event Directus first sends the records that there are.
    for (const [place, { name }] of feed.tables.entries()) {
      for (const event of EVENTS) send({ type: "subscribe", collection: name, event, uid: `${place} ${event}` });
    }
  };
  const waiting = feed.tables.map(() => EVENTS.length);
  const heard = ({ type, status, event, uid, data, error }: Values) => {
    const place = Number.parseInt(String(uid), 10);
    const table = feed.tables[place];
    if (type === "ping") send({ type: "pong" });
    else if (status === "error") {
      if ((error as Values).code === "TOKEN_EXPIRED") feed.lost();
      else feed.refused(causeIn(error), table);
    } else if (type === "auth") subscribe();
    else if (event === "init") {
      if (!--waiting[place]) feed.ready(table);
    } else if (table) {
      for (const one of data as unknown[]) {
        feed.changed(table, event as ChangeKind, event === "delete" ? { [table.key]: one } : (one as Values));
      }
    }
  };
  const opened = () => (feed.token ? send({ type: "auth", access_token: feed.token }) : subscribe());
  const send = feed.open(url, heard, { opened, ping: { type: "ping" } });
}
