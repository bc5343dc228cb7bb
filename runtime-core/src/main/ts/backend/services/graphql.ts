// Runs the documents that the schema has for each table. Values travel as variables only.
import type { Operations, Values } from "../../engine/spec";
import { BackendError } from "../backend";
import { notFound } from "../outside/backend";
import { type Client, causeIn } from "../outside/client";
import type { Service } from "../outside/service";
import type { Table } from "../outside/table";

/** PostGraphile's filter plugin has the same names as Soba for the rest. */
const POSTGRAPHILE: Record<string, string | undefined> = {
  containedIn: "in",
  notContainedIn: "notIn",
  contains: "includesInsensitive",
  includes: "includes",
  startsWith: "startsWithInsensitive",
  endsWith: "endsWithInsensitive",
};
const HASURA: Record<string, [operator: string, pattern?: string] | undefined> = {
  equalTo: ["_eq"],
  notEqualTo: ["_neq"],
  lessThan: ["_lt"],
  lessThanOrEqualTo: ["_lte"],
  greaterThan: ["_gt"],
  greaterThanOrEqualTo: ["_gte"],
  containedIn: ["_in"],
  notContainedIn: ["_nin"],
  contains: ["_ilike", "%?%"],
  includes: ["_like", "%?%"],
  startsWith: ["_ilike", "?%"],
  endsWith: ["_ilike", "%?"],
};

interface Clause {
  dialect: "hasura" | "full" | "equality";
  where: Values;
}

interface Answer {
  result?: Values | Values[] | null;
  counted?: { aggregate: Values };
}

export function graphql(client: Client): Service<Clause> {
  const operationsOf = (table: Table): Operations => table.model.operations ?? {};

  async function run(query: string, variables: Values, reads: boolean): Promise<Values> {
    const { data, errors } = await client.json("POST", "", { body: { query, variables }, reads });
    // A part of the data beside an error would pass for the whole.
    if (errors || !data) throw new BackendError(causeIn(errors) || `${client.spec.name} gave no data.`, 400);
    return data as Values;
  }
  function operate(action: "list" | "create" | "update" | "delete", table: Table, variables: Values): Promise<Answer> {
    const document = operationsOf(table)[action];
    if (!document)
      throw new Error(
        `${client.spec.name} has no operation to ${action} “${table.name}”. Sync the schema, or write one.`,
      );
    const declared = Object.entries(variables).filter(([name]) => document.includes(`$${name}`));
    const fields = Object.keys(table.model.fields).filter((name) => /^\w+$/.test(name));
    return run(document.replaceAll("...F", ` ${fields.join(" ")} `), Object.fromEntries(declared), action === "list");
  }
  async function write(
    action: "create" | "update" | "delete",
    table: Table,
    id: unknown,
    data?: Values,
  ): Promise<Values> {
    const result = (await operate(action, table, { id, data })).result as Values | null;
    if (!result) throw notFound(table);
    return ("row" in result ? (result.row as Values) : result) ?? data ?? {};
  }

  return {
    usesLike: true,
    clause({ field, test, value }, table) {
      const { style, filter } = operationsOf(table);
      if (style === "hasura") {
        const [operator, pattern] = test === "exists" ? ["_is_null"] : (HASURA[test] ?? []);
        const operand = test === "exists" ? !value : (pattern?.replace("?", () => String(value)) ?? value);
        return operator ? { dialect: style, where: { [field]: { [operator]: operand } } } : undefined;
      }
      if (filter === "equality") {
        const isNull = test === "exists" && !value;
        return isNull || test === "equalTo"
          ? { dialect: filter, where: { [field]: isNull ? null : value } }
          : undefined;
      }
      if (filter !== "full") return undefined;
      if (test === "exists") return { dialect: filter, where: { [field]: { isNull: !value } } };
      return HASURA[test] && { dialect: filter, where: { [field]: { [POSTGRAPHILE[test] ?? test]: value } } };
    },
    join(any, clauses) {
      const [{ dialect }] = clauses;
      const parts = clauses.map(({ where }) => where);
      if (dialect !== "equality")
        return { dialect, where: { [(dialect === "hasura" ? "_" : "") + (any ? "or" : "and")]: parts } };
      const where: Values = Object.assign({}, ...parts);
      return any || Object.keys(where).length < parts.flatMap(Object.keys).length ? undefined : { dialect, where };
    },
    sorts(table, sort) {
      const { style, order = {} } = operationsOf(table);
      return style === "hasura" || sort.every(({ field }) => field in order);
    },
    async page(table, { where, sort, offset, limit }) {
      const { style, list = "", order: names = {} } = operationsOf(table);
      const order = sort.flatMap(({ field, descending }): unknown[] => {
        if (style === "hasura") return [{ [field]: descending ? "desc_nulls_last" : "asc_nulls_first" }];
        return field in names ? [names[field] + (descending ? "_DESC" : "_ASC")] : [];
      });
      const { result, counted } = await operate("list", table, {
        where: where?.where,
        order: order.length ? order : undefined,
        limit,
        offset,
      });
      const stored = (Array.isArray(result) ? result : (result?.rows ?? [])) as Values[];
      if (!list.includes("$offset")) return { stored: stored.slice(offset), total: stored.length, isLast: true };
      return { stored, total: (counted?.aggregate ?? (result as Values))?.total as number | undefined };
    },
    // Large numbers are text in GraphQL.
    encode: (value, { native = "" }) => (/^Big/.test(native) ? String(value) : undefined),

    create: (table, data) => write("create", table, undefined, data),
    update: (table, key, data) => write("update", table, table.encode(table.key, key), data),
    delete: (table, key) => write("delete", table, table.encode(table.key, key)),
    call: (document, variables) => run(document, variables, false),
  };
}
