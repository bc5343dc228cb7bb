// Supabase, whose data API is PostgREST. With the option `plainPostgrest`, there is nothing but that.
import type { Values } from "../../engine/spec";
import { type BackendError, type ChangeKind, cloudFile } from "../backend";
import { notFound } from "../outside/backend";
import { type Client, causeIn, type Options, pathOf } from "../outside/client";
import { patternOf, TEXT_TESTS } from "../outside/condition";
import { bodyOf, storedName } from "../outside/form";
import type { Accounts, Feed, Service } from "../outside/service";
import type { Table } from "../outside/table";

const OPERATORS: Record<string, string | undefined> = {
  equalTo: "eq",
  notEqualTo: "neq",
  lessThan: "lt",
  lessThanOrEqualTo: "lte",
  greaterThan: "gt",
  greaterThanOrEqualTo: "gte",
  containedIn: "in",
  notContainedIn: "not.in",
};
const KINDS: Record<string, ChangeKind> = { INSERT: "create", UPDATE: "update", DELETE: "delete" };
const BEYOND_THE_END = 416;

const quoted = (value: unknown): string => `"${String(value).replace(/["\\]/g, "\\$&")}"`;
const operand = (value: unknown): string => (Array.isArray(value) ? `(${value.map(quoted)})` : quoted(value));

export function supabase(client: Client): Service<string> {
  const { url, options, auth } = client.spec;
  const rest = options.plainPostgrest ? "" : "/rest/v1";
  const write = (method: string, { name }: Table, query: Values, body?: unknown, answer = "representation") =>
    client.json<Values[]>(method, rest + pathOf(name), {
      query,
      body,
      headers: { Prefer: `return=${answer},missing=default` },
    });
  const change = async (method: string, table: Table, keys: unknown[], body?: Values) => {
    const changed = await write(method, table, { and: `(${quoted(table.key)}.in.${operand(keys)})` }, body);
    // A row that its policy hides is passed over without an error.
    if (changed.length < new Set(keys).size) throw notFound(table);
    return changed;
  };
  const createMany = (table: Table, list: Values[]) => {
    const query = { columns: [...new Set(list.flatMap(Object.keys))].map(quoted).join() || undefined };
    return write("POST", table, query, list).catch(async (error: BackendError) => {
      // Whoever may add but not read cannot be given the rows. The refusal has undone the write.
      if (!/row-level security|permission denied/.test(error.message)) throw error;
      await write("POST", table, query, list, "minimal");
      return list;
    });
  };
  const post = (path: string, more: Options) => client.json("POST", path, { slow: true, ...more });

  return {
    // The newer keys are no tokens, and are refused as such.
    keyHeaders: (key) => ({
      ...(key && { apikey: key }),
      ...(key.startsWith("eyJ") && { Authorization: `Bearer ${key}` }),
    }),
    clause(given) {
      const { field, test, value } = given;
      if (test === "exists") return `${quoted(field)}.${value ? "not." : ""}is.null`;
      if (TEXT_TESTS.includes(test)) return `${quoted(field)}.match.${quoted(patternOf(given))}`;
      return OPERATORS[test] && `${quoted(field)}.${OPERATORS[test]}.${operand(value)}`;
    },
    join: (any, clauses) => `${any ? "or" : "and"}(${clauses})`,
    async page(table, { where, sort, offset, limit, count }) {
      const order = sort.map(({ field, descending }) => {
        // Naming the place of nulls can cost the use of an index.
        const nulls =
          field === table.key || table.field(field).required ? "" : descending ? ".nullslast" : ".nullsfirst";
        return `${quoted(field)}.${descending ? "desc" : "asc"}${nulls}`;
      });
      const { json, headers, status } = await client.send<Values[]>("GET", rest + pathOf(table.name), {
        query: { and: where && `(${where})`, order: order.join() || undefined, offset, limit },
        headers: count ? { Prefer: "count=exact" } : {},
        allowed: BEYOND_THE_END,
      });
      const total = /\/(\d+)/.exec(headers?.["content-range"] ?? "")?.[1];
      return { stored: status === BEYOND_THE_END ? [] : json, total: total ? Number(total) : undefined };
    },

    create: async (table, data) => (await createMany(table, [data]))[0],
    update: async (table, key, data) =>
      Object.keys(data).length ? (await change("PATCH", table, [key], data))[0] : {},
    delete: (table, key) => change("DELETE", table, [key]),
    createMany,
    updateMany: (table, keys, data) => change("PATCH", table, keys, data),
    deleteMany: (table, keys) => change("DELETE", table, keys),
    call: (name, body) =>
      post(
        rest && !name.startsWith("rpc/")
          ? pathOf("functions", "v1", name)
          : rest + pathOf("rpc", name.replace(/^rpc\//, "")),
        { body },
      ),

    ...(rest && {
      accounts: accountsOf(client),
      async upload(file, given, progress) {
        if (!options.bucket) throw new Error("Name a storage bucket in the backend's settings.");
        const name = storedName(given);
        const path = pathOf(options.bucket, name);
        await post(`/storage/v1/object${path}`, { ...(await bodyOf(file)), progress });
        return cloudFile({ name, url: `${url}/storage/v1/object/public${path}` });
      },
      listen: (feed) =>
        listen(`${url}/realtime/v1/websocket?vsn=1.0.0&apikey=${encodeURIComponent(auth.key ?? "")}`, feed),
    }),
  };
}

function accountsOf(client: Client): Accounts {
  const send = (method: string, path: string, body?: Values, token?: string | null) =>
    client.json(method, `/auth/v1/${path}`, { body, token });
  const userOf = ({ id, email, email_confirmed_at, user_metadata }: Values) => ({
    ...(user_metadata as Values),
    id,
    email,
    emailVerified: !!email_confirmed_at,
  });
  const grantOf = ({ access_token, refresh_token, user }: Values) => ({
    token: String(access_token),
    refresh: String(refresh_token),
    user: userOf(user as Values),
  });
  const grant = async (type: string, body: Values) =>
    grantOf(await send("POST", `token?grant_type=${type}`, body, null));
  return {
    logIn: (email, password) => grant("password", { email, password }),
    async signUp({ email, password, ...data }) {
      const answer = await send("POST", "signup", { email: email ?? data.username, password, data }, null);
      return answer.access_token ? grantOf(answer) : undefined;
    },
    refresh: ({ refresh }) => grant("refresh_token", { refresh_token: refresh }),
    read: async (token) => userOf(await send("GET", "user", undefined, token)),
    update: (_, { email, password, ...data }) => send("PUT", "user", { email, password, data }),
    logOut: ({ token }) => send("POST", "logout?scope=local", {}, token),
    sendMail: (purpose, email) =>
      purpose === "reset"
        ? send("POST", "recover", { email }, null)
        : send("POST", "resend", { email, type: "signup" }, null),
  };
}

function listen(url: string, feed: Feed): void {
  const topicOf = ({ name }: Table) => `realtime:${name}`;
  const heard = (message: Values) => {
    const table = feed.tables.find((one) => topicOf(one) === message.topic);
    const { status, response, message: cause, data, extension } = message.payload as Values;
    if (!table) return;
    // A channel closes when its token expires.
    if (message.event === "phx_close" || message.event === "phx_error") feed.lost();
    else if (status === "error") feed.refused(causeIn((response as Values)?.reason ?? cause), table);
    else if (message.event === "system" && extension === "postgres_changes") feed.ready(table);
    else if (message.event === "postgres_changes") {
      const { type, record, old_record: old } = data as Record<string, Values>;
      const kind = KINDS[String(type)];
      // The old record has only its key, unless the table's replica identity is full.
      feed.changed(table, kind, kind === "delete" ? old : record, Object.keys(old ?? {}).length > 1 ? old : undefined);
    }
  };
  const opened = () => {
    for (const table of feed.tables) {
      const config = { postgres_changes: [{ event: "*", schema: "public", table: table.name }] };
      send({
        topic: topicOf(table),
        event: "phx_join",
        ref: "1",
        join_ref: "1",
        payload: { config, access_token: feed.token },
      });
    }
  };
  const send = feed.open(url, heard, { opened, ping: { topic: "phoenix", event: "heartbeat", payload: {}, ref: "0" } });
}
