// Any JSON API. There is no standard for its filters, so the app reads the list and picks from it.
import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { type Client, pathOf } from "../outside/client";
import type { Service } from "../outside/service";
import type { Table } from "../outside/table";

const ENDPOINTS: Record<string, string> = {
  list: "GET /{table}",
  get: "GET /{table}/{id}",
  create: "POST /{table}",
  update: "PATCH /{table}/{id}",
  delete: "DELETE /{table}/{id}",
};
/** Many APIs refuse more. */
const PAGE_SIZE = 100;

const at = (json: unknown, path = ""): unknown =>
  path.split(".").reduce((value, key) => (key && isObject(value) ? value[key] : value), json);

export function rest(client: Client): Service<never> {
  const { name, options } = client.spec;
  const { pagination = "none", limitParameter = "limit", pageParameter = pagination } = options;

  function send(action: string, table: Table, key?: unknown, body?: Values, query?: Values): Promise<unknown> {
    const [, method = ENDPOINTS[action].split(" ")[0], pattern] =
      /^(?:([A-Z]+)\s+)?(.*)$/.exec(options[action] || ENDPOINTS[action]) ?? [];
    const path = pattern.replace(/\{(table|id)\}/g, (_, part) => pathOf(part === "id" ? key : table.name).slice(1));
    return client.json(method, path.replace(/^\/?/, "/"), {
      body,
      query,
      reads: action === "list" || action === "get",
    });
  }
  const record = async (answer: Promise<unknown>, sent: Values = {}): Promise<Values> => {
    const stored = at(await answer, options.recordPath);
    return { ...sent, ...(isObject(stored) && stored) };
  };
  const get = (table: Table, key: unknown) => record(send("get", table, key));

  return {
    isSchemaless: true,
    sorts: () => false,
    async page(table, { offset, cursor }) {
      const { mark, first } = (cursor ?? { mark: pagination === "page" ? 1 : undefined }) as Values;
      const query = { [limitParameter]: PAGE_SIZE, [pageParameter]: pagination === "offset" ? offset : mark };
      const answer = await send("list", table, undefined, undefined, pagination === "none" ? {} : query);
      const stored = at(answer, options.dataPath);
      if (!Array.isArray(stored))
        throw new Error(`The answer of ${name} has no list of records. Check the path to the list in its settings.`);
      const start = JSON.stringify(stored[0]);
      if (start && start === first)
        throw new Error(`${name} gives the same page again. Check the paging in its settings.`);
      const next = pagination === "page" ? Number(mark) + 1 : at(answer, options.cursorPath || "next");
      const isLast = pagination === "none" || (pagination === "cursor" ? !next : undefined);
      return { stored, next: { mark: next, first: start }, isLast };
    },
    get,
    create: (table, data) => record(send("create", table, undefined, data), data),
    async update(table, key, data) {
      // PUT replaces the whole record.
      const whole = options.update?.startsWith("PUT") ? { ...(await get(table, key)), ...data } : data;
      return record(send("update", table, key, whole), data);
    },
    delete: (table, key) => send("delete", table, key),
    call: (path, body) => client.json("POST", pathOf(...path.split("/").filter(Boolean)), { body, slow: true }),
  };
}
