// A Parse Server as one backend among others: with all pages of a result, and LiveQuery.
import type { Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { BackendError, type ChangeKind, cloudFile, Row } from "../backend";
import { type Client, causeIn, pathOf } from "../outside/client";
import { patternOf, TEXT_TESTS } from "../outside/condition";
import { bodyOf } from "../outside/form";
import type { Accounts, Feed, Service } from "../outside/service";
import { isFile, type Table } from "../outside/table";
import { decode, encode, pointer } from "../parse/json";
import { operatorsOf } from "../parse/operators";

const KINDS: Record<string, ChangeKind | undefined> = { create: "create", update: "update", delete: "delete" };
const NOT_FIELDS = ["ACL", "className", "__type", "sessionToken"];

type Write = [method: string, path: string, body?: Values];

const fieldsOf = (stored: Values): Values =>
  mapValues(stored, (value, name) =>
    NOT_FIELDS.includes(name) || (value as Values)?.__type === "Relation" ? undefined : value,
  );

/** Parse tells only what it has set itself. */
const written = (sent: Values | undefined, answer: Values): Values =>
  fieldsOf({
    ...mapValues(sent ?? {}, (value) => ((value as Values)?.__op ? undefined : value)),
    updatedAt: answer.createdAt,
    ...answer,
  });

export function parse(client: Client): Service<Values> {
  const { url, options, auth } = client.spec;
  const classOf = ({ name }: Table, ...key: unknown[]) => pathOf("classes", name, ...key);
  const write = async ([method, path, body]: Write) => written(body, await client.json(method, path, { body }));
  const update = (table: Table, key: unknown, data: Values) => write(["PUT", classOf(table, key), data]);
  async function batch(writes: Write[]): Promise<Values[]> {
    const mount = url.replace(/^\w+:\/\/[^/]+/, "");
    const requests = writes.map(([method, path, body]) => ({ method, path: mount + path, body }));
    const answers = await client.json<{ success?: Values; error?: Values }[]>("POST", "/batch", { body: { requests } });
    const failed = answers.filter(({ error }) => error);
    if (failed.length)
      throw new BackendError(`${failed.length} of a batch of ${answers.length} failed: ${causeIn(failed[0])}`, 400);
    return answers.map(({ success = {} }, index) => written(writes[index][2], success));
  }

  return {
    isParse: true,
    hasUniqueIds: true,
    isSchemaless: true,
    keyHeaders: (key) => ({
      "X-Parse-Application-Id": options.appId ?? "",
      ...(key && { "X-Parse-Javascript-Key": key }),
    }),
    tokenHeaders: (token) => ({ "X-Parse-Session-Token": token }),
    clause(given, table) {
      const { field, test, value, options: flags } = given;
      if (test === "relatedTo") {
        const { id, key, className = (id as Row).table } = value as Values;
        return { $relatedTo: { object: pointer(String(className), table.keyOf(id)), key } };
      }
      if (TEXT_TESTS.includes(test)) return { [field]: { $regex: patternOf(given) } };
      // A field that was emptied holds null, and still “exists” on MongoDB.
      if (test === "exists") return { [field]: value ? { $ne: null } : null };
      return {
        [field]: { ...operatorsOf(test, value, (one) => one), ...(test === "matchesRegex" && { $options: flags }) },
      };
    },
    join: (any, clauses) => ({ [any ? "$or" : "$and"]: clauses }),
    async page(table, { where, sort, offset: skip, limit, count }) {
      const order = sort.map(({ field, descending }) => (descending ? "-" : "") + field);
      // Ids are random. And on PostgreSQL, a count without any test is an estimate.
      const body = {
        _method: "GET",
        where: where ?? { objectId: { $exists: true } },
        order: [...order.slice(0, -1), ...(order.at(-1) === "objectId" ? ["createdAt"] : []), order.at(-1)].join(),
        skip,
        limit,
        count: count ? 1 : undefined,
      };
      const answer = await client.json<{ results: Values[]; count?: number }>("POST", classOf(table), {
        body,
        reads: true,
      });
      return { stored: answer.results.map(fieldsOf), total: answer.count };
    },
    encode(value, { type, target }) {
      if (target && typeof value === "string") return pointer(target, value);
      if (type === "geopoint" && isObject(value)) return { ...value, __type: "GeoPoint" };
      return isObject(value) && !(isFile(value) && type === "string") && !("arrayBuffer" in value)
        ? encode(value)
        : undefined;
    },
    decode(value, _field, _stored, table) {
      if (!isObject(value)) return undefined;
      const decoded = decode(value);
      return decoded instanceof Row ? new Row(decoded.table, table.related(decoded.table).idOf(decoded.id)) : decoded;
    },

    create: (table, data, ACL) => write(["POST", classOf(table), { ...data, ACL }]),
    update: (table, key, data, ACL) => update(table, key, { ...data, ACL }),
    delete: (table, key) => write(["DELETE", classOf(table, key)]),
    createMany: (table, list) => batch(list.map((data) => ["POST", classOf(table), data])),
    updateMany: async (table, keys, data) =>
      (await batch(keys.map((key) => ["PUT", classOf(table, key), data]))).map((stored, index) => ({
        ...stored,
        objectId: keys[index],
      })),
    deleteMany: (table, keys) => batch(keys.map((key) => ["DELETE", classOf(table, key)])),
    increment: (table, key, amounts) =>
      update(
        table,
        key,
        mapValues(amounts, (amount) => ({ __op: "Increment", amount })),
      ),
    relate(table, key, field, id, linked) {
      const { target } = table.field(field);
      if (!target) throw new Error(`“${table.name}” has no relation “${field}”. Sync the schema if it is new.`);
      return update(table, key, {
        [field]: { __op: linked ? "AddRelation" : "RemoveRelation", objects: [pointer(target, id)] },
      });
    },

    accounts: accountsOf(client),
    upload: async (file, name, progress) =>
      cloudFile(
        await client.json("POST", pathOf("files", name.replace(/^\W|[^\w@. ~-]/g, "_")), {
          ...(await bodyOf(file)),
          progress,
        }),
      ),
    call: async (name, parameters) =>
      decode((await client.json("POST", pathOf("functions", name), { body: encode(parameters), slow: true })).result),
    listen: (feed) =>
      listen(options.liveQueryUrl || url, { applicationId: options.appId, javascriptKey: auth.key }, feed),
  };
}

function accountsOf(client: Client): Accounts {
  const post = (path: string, body: unknown, token: string | null = null) => client.json("POST", path, { body, token });
  const userOf = ({ objectId, ...stored }: Values) => ({ ...(decode(fieldsOf(stored)) as Values), id: objectId });
  return {
    async logIn(username, password) {
      const user = await post("/login", { username, password });
      return { token: String(user.sessionToken), user: userOf(user) };
    },
    async signUp(fields) {
      const { sessionToken } = await post("/users", encode(fields));
      return sessionToken ? { token: String(sessionToken) } : undefined;
    },
    read: async (token) => userOf(await client.json("GET", "/users/me", { token })),
    async update(id, fields) {
      // A new password ends the old session.
      const { sessionToken } = await client.json("PUT", pathOf("users", id), { body: encode(fields) });
      if (sessionToken) client.session.set({ ...client.session.grant, token: String(sessionToken) });
    },
    logOut: ({ token }) => post("/logout", {}, token),
    sendMail: (purpose, email) =>
      post(purpose === "reset" ? "/requestPasswordReset" : "/verificationEmailRequest", { email }),
  };
}

function listen(url: string, keys: Values, feed: Feed): void {
  const heard = ({ op, requestId, object, original, error }: Values) => {
    const table = feed.tables[Number(requestId) - 1];
    const kind = KINDS[String(op)];
    if (op === "connected") {
      for (const [place, { name }] of feed.tables.entries()) {
        send({
          op: "subscribe",
          requestId: place + 1,
          query: { className: name, where: {} },
          sessionToken: feed.token,
        });
      }
    } else if (op === "subscribed") feed.ready(table);
    else if (op === "error") feed.refused(String(error), table);
    // A record also enters or leaves when its access rules change.
    else if (object)
      feed.changed(
        table,
        kind ?? (op === "leave" ? "delete" : "create"),
        fieldsOf(object as Values),
        original ? fieldsOf(original as Values) : undefined,
      );
  };
  const send = feed.open(url, heard, { opened: () => send({ op: "connect", ...keys, sessionToken: feed.token }) });
}
