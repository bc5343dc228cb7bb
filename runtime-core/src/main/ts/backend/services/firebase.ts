// Cloud Firestore through its REST API, with Firebase's accounts, storage and callable functions.
import { freshId } from "../../data/model";
import type { Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { type BackendError, cloudFile } from "../backend";
import { type Client, pathOf } from "../outside/client";
import { bodyOf, storedName } from "../outside/form";
import type { Accounts, Feed, Order, Service } from "../outside/service";
import type { Table } from "../outside/table";

/** Its tests for inequality and for null pass over documents that lack the field, so they are not used. */
const OPERATORS = /^(equalTo|containedIn|(less|greater)Than.*)$/;

interface Document {
  name: string;
  fields?: Values;
  updateTime?: string;
}

/** The name of a document, as against text. */
class Reference {
  constructor(readonly referenceValue: string) {}
}

function toValue(value: unknown): unknown {
  if (value instanceof Reference) return value;
  if (value === null) return { nullValue: null };
  if (value instanceof Date) return { timestampValue: value };
  if (Array.isArray(value)) return { arrayValue: { values: value.map(toValue) } };
  if (isObject(value)) return value.geoPointValue ? value : { mapValue: { fields: mapValues(value, toValue) } };
  if (typeof value === "number") return { [Number.isSafeInteger(value) ? "integerValue" : "doubleValue"]: value };
  return value === undefined ? value : { [`${typeof value}Value`]: value };
}

const lastOf = (name: unknown) => String(name).replace(/.*\//s, "");

function fromValue(given: unknown): unknown {
  const [[type, value]] = Object.entries(given as Record<string, { values?: unknown[]; fields?: Values }>);
  if (type === "arrayValue") return (value.values ?? []).map(fromValue);
  if (type === "mapValue") return mapValues(value.fields ?? {}, fromValue);
  if (type === "timestampValue") return new Date(`${value}`);
  if (type === "referenceValue") return lastOf(value);
  return type === "nullValue" ? null : /^(int|dou)/.test(type) ? Number(value) : value;
}

const storedOf = ({ name, fields = {} }: Document): Values => ({ ...mapValues(fields, fromValue), id: lastOf(name) });

const fieldPath = (field: string) => (field === "id" ? "__name__" : `\`${field.replace(/[`\\]/g, "\\$&")}\``);

export function firebase(client: Client): Service<Values> {
  const { url, options } = client.spec;
  const database = url.replace(/.*\/v1\//, "");
  const nameOf = (table: string, key: unknown) => {
    if (/\/|^$/.test(`${key}`)) throw new Error(`“${key}” is not the id of a document.`);
    return `${database}/documents/${table}/${key}`;
  };
  const post = <T>(method: string, body: Values) =>
    client.json<T>("POST", `/documents:${method}`, { body, reads: method !== "commit" });
  const queryOf = ({ name }: Table, where?: Values, sort: Order[] = []) => ({
    from: [{ collectionId: name }],
    where,
    orderBy: sort.map(({ field, descending }) => ({
      field: { fieldPath: fieldPath(field) },
      direction: descending ? "DESCENDING" : "ASCENDING",
    })),
  });
  async function countOf(structuredQuery: Values): Promise<number> {
    const structuredAggregationQuery = { structuredQuery, aggregations: [{ alias: "n", count: {} }] };
    const [{ result }] = await post<{ result: { aggregateFields: Values } }[]>("runAggregationQuery", {
      structuredAggregationQuery,
    });
    return fromValue(result.aggregateFields.n) as number;
  }
  async function save(table: Table, list: Values[], exists: boolean, updateTransforms?: Values[]): Promise<Values[]> {
    const writes = list.map(({ id, ...data }) => ({
      update: { name: nameOf(table.name, id), fields: mapValues(data, toValue) },
      updateMask: { fieldPaths: Object.keys(data).map(fieldPath) },
      updateTransforms,
      currentDocument: { exists },
    }));
    await post("commit", { writes });
    return writes.map(({ update }) => storedOf(JSON.parse(JSON.stringify(update))));
  }
  const createMany = (table: Table, list: Values[]) =>
    save(
      table,
      list.map((data) => ({ id: freshId() + freshId(), ...data })),
      false,
    );
  const updateMany = (table: Table, keys: unknown[], data: Values) =>
    save(
      table,
      keys.map((id) => ({ ...data, id })),
      true,
    );
  const deleteMany = ({ name }: Table, keys: unknown[]) =>
    post("commit", { writes: keys.map((key) => ({ delete: nameOf(name, key) })) });
  const get = async ({ name }: Table, key: unknown) =>
    storedOf(await client.json<Document>("GET", pathOf("documents", name, key)));

  return {
    isSchemaless: true,
    // The key names the project to the accounts' routes, and Firestore needs none.
    keyHeaders: () => ({}),
    clause({ field, test, value }, { name }) {
      if (!OPERATORS.test(test)) return undefined;
      const op = test === "containedIn" ? "IN" : test.replace(/To$/, "").replace(/[A-Z]/g, "_$&").toUpperCase();
      const named = (key: unknown): unknown => (Array.isArray(key) ? key.map(named) : new Reference(nameOf(name, key)));
      return {
        fieldFilter: {
          field: { fieldPath: fieldPath(field) },
          op,
          value: toValue(field === "id" ? named(value) : value),
        },
      };
    },
    join: (any, filters) => ({ compositeFilter: { op: any ? "OR" : "AND", filters } }),
    // A sort leaves out the documents that lack its field, and may need an index that is not there.
    sorts: (table, sort, where) =>
      Promise.all([countOf(queryOf(table, where)), countOf(queryOf(table, where, sort))]).then(
        ([all, sorted]) => all === sorted,
        () => false,
      ),
    async page(table, { where, sort, offset, limit, count }) {
      // It breaks ties by the name itself, and in the direction that its indexes have.
      const query = queryOf(
        table,
        where,
        sort.filter(({ field, descending }) => field !== "id" || descending),
      );
      const found = await post<{ document?: Document }[]>("runQuery", { structuredQuery: { ...query, offset, limit } });
      const stored = found.flatMap(({ document }) => (document ? [storedOf(document)] : []));
      return { stored, total: count ? await countOf(query) : undefined, isLast: stored.length < limit };
    },
    get,
    encode(value, { type, native, target }) {
      if (native === "reference" && target) return new Reference(nameOf(target, value));
      return type === "geopoint" ? { geoPointValue: value } : value instanceof Date ? value : undefined;
    },

    create: async (table, data) => (await createMany(table, [data]))[0],
    update: async (table, key, data) => (await updateMany(table, [key], data))[0],
    delete: (table, key) => deleteMany(table, [key]),
    createMany,
    updateMany,
    deleteMany,
    async increment(table, id, amounts) {
      await save(
        table,
        [{ id }],
        true,
        Object.entries(amounts).map(([field, amount]) => ({ fieldPath: fieldPath(field), increment: toValue(amount) })),
      );
      return get(table, id);
    },

    accounts: accountsOf(client),
    async upload(file, given, progress) {
      if (!options.storageBucket) throw new Error("Name the storage bucket in the backend's settings.");
      const name = storedName(given);
      const bucket = `${hostOf(client, "firebasestorage")}/v0${pathOf("b", options.storageBucket, "o")}`;
      const { headers, ...body } = await bodyOf(file);
      const token = await client.token();
      const authorised = { ...headers, ...(token && { Authorization: `Firebase ${token}` }) };
      const { downloadTokens } = await client.json("POST", bucket, {
        ...body,
        query: { name },
        headers: authorised,
        progress,
      });
      return cloudFile({ name, url: `${bucket}/${name}?alt=media&token=${downloadTokens}` });
    },
    async call(name, data) {
      const root = options.functionsUrl || `https://us-central1-${database.split("/")[1]}.cloudfunctions.net`;
      return (await client.json("POST", root + pathOf(name), { body: { data }, slow: true })).result;
    },
    listen: (feed) => listen(client, database, feed).catch(feed.lost),
  };
}

/** With the option `emulatorUrl`, all of Google's hosts are folders there, as Firebase's emulator for accounts has it. */
const hostOf = ({ spec }: Client, name: string) => `${spec.options.emulatorUrl ?? "https:/"}/${name}.googleapis.com`;

function accountsOf(client: Client): Accounts {
  const post = (path: string, body: Values) =>
    client.json("POST", path, { body, query: { key: client.spec.auth.key }, token: null });
  const act = (action: string, body: Values) =>
    post(`${hostOf(client, "identitytoolkit")}/v1/accounts:${action}`, body);
  const grant = async (action: string, body: Values) => {
    const { idToken, refreshToken } = await act(action, { ...body, returnSecureToken: true });
    return { token: idToken as string, refresh: refreshToken as string };
  };
  return {
    logIn: (email, password) => grant("signInWithPassword", { email, password }),
    signUp: ({ username, email = username, password }) => grant("signUp", { email, password, displayName: username }),
    async refresh({ refresh }) {
      const answer = await post(`${hostOf(client, "securetoken")}/v1/token`, {
        grant_type: "refresh_token",
        refresh_token: refresh,
      });
      return { token: `${answer.id_token}`, refresh: `${answer.refresh_token}` };
    },
    async read(idToken) {
      const [{ localId: id, email, emailVerified, displayName: username }] = (await act("lookup", { idToken }))
        .users as Values[];
      return { id, email, emailVerified, username };
    },
    async update(_, { username, email, password, ...others }) {
      if (Object.keys(others).length) throw new Error("A Firebase account has only a name, an address and a password.");
      const next = await grant("update", { idToken: await client.token(), displayName: username, email, password });
      if (next.token) client.session.set({ ...client.session.grant, ...next });
    },
    sendMail: async (purpose, email) =>
      act(
        "sendOobCode",
        purpose === "reset"
          ? { requestType: "PASSWORD_RESET", email }
          : { requestType: "VERIFY_EMAIL", idToken: await client.token() },
      ),
  };
}

/** Firestore's Listen is not in its REST API. This is the long polling of Google's WebChannel, which its own client uses. */
async function listen(client: Client, database: string, feed: Feed): Promise<void> {
  const channel = `${client.spec.url.replace(/\/v1\/.*/, "")}/google.firestore.v1.Firestore/Listen/channel?VER=8&database=${database}`;
  const { platform } = client.surroundings;
  const form = new URLSearchParams({
    count: `${feed.tables.length}`,
    ofs: "0",
    headers: feed.token ? `Authorization:Bearer ${feed.token}\r\n` : "",
  });
  for (const [place, table] of feed.tables.entries()) {
    const query = { parent: `${database}/documents`, structuredQuery: { from: [{ collectionId: table.name }] } };
    form.set(`req${place}___data__`, JSON.stringify({ database, addTarget: { query, targetId: place + 1 } }));
  }
  const headers = { "Content-Type": "application/x-www-form-urlencoded" };
  const start = await platform.send({
    method: "POST",
    url: `${channel}&RID=1&CVER=22&X-HTTP-Session-Id=gsessionid`,
    headers,
    body: `${form}`,
  });
  const messagesIn = (text: string): [number, Record<string, Values>[]][] =>
    text.split(/(?<=^|\]|\n)\d+\n/).flatMap((chunk) => JSON.parse(chunk || "[]"));
  const session = `&SID=${messagesIn(start.text)[0][1][1]}&gsessionid=${start.headers?.["x-http-session-id"] ?? ""}`;
  // After a reset, all documents come again, and those that do not are gone.
  const targets = feed.tables.map((table) => ({
    table,
    isLive: false,
    times: new Map<string, unknown>(),
    unseen: new Set<string>(),
  }));
  for (let last = 0; feed.isOpen(); ) {
    const { text } = await platform.send({
      method: "GET",
      url: `${channel}${session}&RID=rpc&CI=1&TYPE=xmlhttp&AID=${last}`,
      headers: {},
      patience: 90_000,
    });
    for (const [number, [message]] of messagesIn(text)) {
      if (`${message}` === "close" || message.error) return feed.lost();
      last = number;
      const { targetChange: state, documentChange: change, documentDelete: removal } = message;
      const { targetIds, removedTargetIds, document, cause } = state ?? change ?? removal ?? {};
      for (const id of (targetIds ?? removedTargetIds ?? []) as number[]) {
        const target = targets[id - 1];
        const { table, times, unseen } = target;
        const remove = (name: string) => times.delete(name) && feed.changed(table, "delete", { id: lastOf(name) });
        if (cause) feed.refused((cause as BackendError).message, table);
        else if (removal) remove(document as string);
        else if (change) {
          const { name, updateTime } = document as Document;
          const before = times.get(name);
          unseen.delete(name);
          times.set(name, updateTime);
          if (target.isLive && before !== updateTime)
            feed.changed(table, before ? "update" : "create", storedOf(document as Document));
        } else if (state.targetChangeType === "RESET") target.unseen = new Set(times.keys());
        else if (state.targetChangeType === "CURRENT") {
          unseen.forEach(remove);
          unseen.clear();
          if (!target.isLive) feed.ready(table);
          target.isLive = true;
        }
      }
    }
  }
}
