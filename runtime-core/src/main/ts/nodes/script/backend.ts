import { type Access, type Progress, Row, type Totals } from "../../backend/backend";
import { upload } from "../../backend/files";
import { type Filter, searchOf } from "../../backend/filter";
import { Backends, type Records } from "../../backend/records";
import { type Users, usersOf } from "../../backend/users";
import { createCollection } from "../../data/collection";
import { Model, modelById } from "../../data/model";
import type { App } from "../../engine/app";
import type { Values } from "../../engine/spec";
import { names } from "../../engine/values";
import { ScriptApi } from "./api";

interface Options {
  className?: string;
  acl?: Access;
  include?: unknown;
  select?: unknown;
  sort?: unknown;
  limit?: number;
  skip?: number;
  count?: boolean;
  search?: unknown;
}

interface Link {
  className?: string;
  recordId: unknown;
  key: string;
  targetClassName?: string;
  targetRecordId: unknown;
}

function modelOf(recordOrId: unknown): Model {
  if (!recordOrId) throw new Error("Give a record or its id.");
  return modelById(recordOrId instanceof Model ? recordOrId.id : recordOrId);
}

const serverOnly = (name: string) => () =>
  Promise.reject(new Error(`Noodl.${name} needs the backend's admin key, which an app never holds.`));

function recordsApi(records: Records, backends: Backends): Values {
  const { backend } = records;
  const locate = (recordOrId: unknown, className?: string): [table: string, id: string] => {
    const { id } = modelOf(recordOrId);
    const table = className ?? records.tableOf(id);
    if (!table) throw new Error(`The class of the record “${id}” is not known. Name it in the option className.`);
    return [table, backend.idOf(table, id)];
  };
  const idsOf = (table: string, list: unknown[]) => list.map((one) => locate(one, table)[1]);
  const relate = (linked: boolean) => async (link: Link) => {
    const target = { table: link.targetClassName, id: modelOf(link.targetRecordId).id };
    return records.relate(new Row(...locate(link.recordId, link.className)), link.key, target, linked);
  };
  return {
    of: (id: string) => recordsApi(backends.chosen(id), backends),
    async query(table: string, given?: Filter, { sort, include, select, limit, skip, count, search }: Options = {}) {
      const searched = searchOf(search, records.textFieldsOf(table));
      const filter = searched ? { and: [given ?? {}, searched] } : given;
      const lists = { sort: names(sort), include: names(include), select: names(select) };
      const { rows, total } = await records.find(table, { filter, ...lists, limit, skip, count });
      const results = createCollection(rows.map((row) => records.adopt(row, !lists.select.length)));
      return count ? { results, count: total } : results;
    },
    count: async (table: string, filter?: Filter) =>
      (await records.find(table, { filter, limit: 0, count: true })).total,
    distinct: async (table: string, field: string, filter?: Filter) =>
      records.lively(await backend.distinct(table, field, records.plainFilter(filter))),
    aggregate: async (table: string, totals: Totals, filter?: Filter) =>
      backend.aggregate(table, totals, records.plainFilter(filter)),
    fetch: async (record: unknown, { className, include }: Options = {}) =>
      (await records.fetch(...locate(record, className), names(include))).proxy,
    create: async (table: string, values: Values = {}, { acl }: Options = {}) =>
      (await records.create(table, values instanceof Model ? values.data : values, acl)).proxy,
    async save(record: unknown, values?: Values, { className, acl }: Options = {}) {
      const [table, id] = locate(record, className);
      const model = modelById(id);
      return (await records.save(table, model, { ...(values ?? model.data) }, acl)).proxy;
    },
    increment: async (record: unknown, amounts: Values, { className }: Options = {}) =>
      (await records.increment(...locate(record, className), amounts)).proxy,
    delete: async (record: unknown, { className }: Options = {}) => records.delete(...locate(record, className)),
    createMany: async (table: string, list: Values[]) =>
      createCollection(
        await records.createMany(
          table,
          list.map((values) => (values instanceof Model ? values.data : values)),
        ),
      ),
    updateMany: async (table: string, list: unknown[], values: Values) =>
      createCollection(await records.updateMany(table, idsOf(table, list), values)),
    deleteMany: async (table: string, list: unknown[]) => records.deleteMany(table, idsOf(table, list)),
    addRelation: relate(true),
    removeRelation: relate(false),
  };
}

function usersApi(users: Users, { backend }: Records) {
  return {
    logIn: async ({ username, password }: Values) => backend.logIn(username, password),
    signUp: async ({ properties, ...account }: Values) => users.signUp({ ...(properties as Values), ...account }),
    async become(token?: string) {
      if (!token) throw new Error("Noodl.Users.become needs a session token.");
      await backend.resume(token);
    },
    impersonate: serverOnly("Users.impersonate"),
    on: users.on.bind(users),
    off: users.off.bind(users),
    get Current() {
      const user = users.current;
      if (!user) return undefined;
      const { username, email, emailVerified } = user.data;
      return {
        id: user.id,
        username,
        email,
        emailVerified,
        Properties: user.proxy,
        save: () => users.save({ ...user.data }),
        fetch: () => backend.resume(),
        logOut: () => backend.logOut(),
      };
    },
  };
}

/** Gives scripts `Noodl.Records`, `.Users`, `.Files` and `.CloudFunctions`. None makes a request before it is used. */
export function addBackend(app: App): void {
  const backends = app.service(Backends);
  const records = () => backends.chosen();
  Object.assign(app.service(ScriptApi), {
    Files: {
      upload: (file: unknown, options?: { onProgress?: Progress }) =>
        upload(records().backend, file, options?.onProgress),
      delete: serverOnly("Files.delete"),
    },
    CloudFunctions: {
      async run(name: string, parameters = {}) {
        const running = backends.running(name);
        return running.backend.call(name, running.plain(parameters) as Values);
      },
    },
  });
  Object.defineProperties(app.service(ScriptApi), {
    Records: lazy(() => recordsApi(records(), backends)),
    Users: lazy(() => usersApi(usersOf(records()), records())),
  });
}

function lazy(make: () => object): PropertyDescriptor {
  let made: object | undefined;
  return {
    enumerable: true,
    get() {
      made ??= make();
      return made;
    },
  };
}
