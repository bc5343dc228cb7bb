import { type Host, request, type Values } from "./host";
import type { Objects } from "./objects";

const RECORD_CALLS =
  "query count distinct aggregate fetch create save increment delete addRelation removeRelation createMany updateMany deleteMany";

function byId(get: (id: string) => unknown, assign: (id: string, value: unknown) => void): Values {
  return new Proxy<Values>(
    {},
    {
      get: (_, id) => (typeof id === "string" ? get(id) : undefined),
      set(_, id, value) {
        assign(String(id), value);
        return true;
      },
    },
  );
}

/** A user with a session token is no Object, so that the token is never saved, but reads like one. */
function withGetters(result: unknown): unknown {
  const user = result as Values;
  return Object.defineProperties(user, {
    getId: { value: () => user.id },
    get: { value: (name: string) => user[name] },
  });
}

/** What scripts know as `Noodl`. It holds nothing itself, so one serves all runs of a context. */
export function createApi(host: Host, objects: Objects): Values {
  const calls = (group: string, names: string, finish = (result: unknown) => result) =>
    Object.fromEntries(
      names
        .split(" ")
        .map((name) => [name, (...values: unknown[]) => request(host, `${group}.${name}`, ...values).then(finish)]),
    );
  const records = (backend: unknown): Values =>
    Object.freeze({ ...calls(`Records:${backend}`, RECORD_CALLS), of: records });
  const freshId = () => String(host.ask("freshId"));
  const model = Object.freeze({
    get: (id: unknown = freshId()) => objects.get(String(id)),
    create: (values?: Values) => objects.from(values),
    exists: (id: unknown) => host.exists(String(id)),
    instanceOf: (value: unknown) => objects.idOf(value) !== undefined,
    guid: freshId,
  });
  const collection = Object.freeze({
    get: (id: unknown = freshId()) => objects.array(String(id)),
    create: (items?: unknown) => objects.fill([], items),
    exists: (id: unknown) => objects.hasArray(String(id)),
    instanceOf: Array.isArray,
  });
  const users = {
    ...calls("Users", "logIn signUp impersonate", withGetters),
    get Current() {
      const user = host.ask("user") as Values | undefined;
      if (!user) return undefined;
      const { id, username, email, emailVerified } = user;
      const save = () => request(host, "Records:_own.save", user);
      const fetch = () => request(host, "Records:_own.fetch", user);
      return { id, UserId: id, username, email, emailVerified, Properties: user, save, fetch };
    },
  };
  return Object.freeze({
    get Variables() {
      return host.ask("variables");
    },
    get Env() {
      return {};
    },
    Objects: byId(model.get, (id, values) => objects.from({ ...(values as Values), id })),
    Arrays: byId(collection.get, (id, items) => objects.fill(objects.array(id), items)),
    Object: model,
    Model: model,
    Array: collection,
    Collection: collection,
    Records: records(""),
    Users: Object.freeze(users),
    Files: Object.freeze(calls("Files", "delete")),
    CloudFunctions: Object.freeze(calls("CloudFunctions", "run")),
    getMetaData: (key: string) => host.ask("metadata", key),
    getProjectSettings: () => host.ask("settings"),
  });
}
