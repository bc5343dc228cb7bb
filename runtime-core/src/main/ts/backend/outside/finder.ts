// Answers a query exactly. The service does what it can, and the rest is done here, on all records that might pass.
import { Model } from "../../data/model";
import { mapValues } from "../../engine/values";
import { type Query, Row } from "../backend";
import { compareBy, type Filter, matches } from "../filter";
import { ALWAYS, type Condition, conditionOf, group, NEVER, TEXT_TESTS, type Test } from "./condition";
import type { Order, Service } from "./service";
import { isText, type Table } from "./table";

/** A longer list would not fit in an address. */
export const LONGEST_LIST = 30;
const MOST_READ = 50_000;
const PAGE_SIZE = 500;
const UNSAFE_FOR_LIKE = /[%_\\]|(?![a-zA-Z])\p{Changes_When_Casemapped}/gu;
const NARROWING_LETTERS = 4;

/** Passes all that a text test passes, and needs only what every LIKE can do. `includes` heeds case. */
function widened({ field, value }: Test): Condition {
  const text = String(value);
  const [longest] = text.split(UNSAFE_FOR_LIKE).sort((a, b) => b.length - a.length);
  const letters = [...new Set(text.match(UNSAFE_FOR_LIKE))].filter((letter) => letter > "~");
  const inAnyCase = (letter: string) =>
    group(
      true,
      [...new Set([letter, letter.toLowerCase(), letter.toUpperCase()])].map((one) => ({
        field,
        test: "includes",
        value: one,
      })),
    );
  return group(false, [
    longest ? { field, test: "contains", value: longest } : ALWAYS,
    ...letters.slice(0, NARROWING_LETTERS).map(inAnyCase),
  ]);
}

function filterOf(condition: Condition): Filter {
  if ("parts" in condition) return { [condition.any ? "or" : "and"]: condition.parts.map(filterOf) };
  const { field, test, value, options } = condition;
  return { [field]: { [test]: value, options } };
}

/** A row as filters see it, with keys in place of records. */
function modelOf(table: Table, { id, fields = {} }: Row): Model {
  const keyOf = (value: unknown): unknown =>
    value instanceof Row ? table.related(value.table).keyOf(value) : Array.isArray(value) ? value.map(keyOf) : value;
  const model = new Model(String(table.keyOf(id)));
  Object.assign(model.data, mapValues(fields, keyOf), { [table.key]: table.keyOf(id) });
  return model;
}

export class Finder {
  /** By table. A page with fewer records than one before is not cut by a limit of the service. */
  private readonly longestPages = new Map<string, number>();

  constructor(
    private readonly service: Service,
    private readonly serviceName: string,
  ) {}

  async find(table: Table, { filter, sort = [], limit = Infinity, skip = 0, count = false }: Query) {
    const condition = conditionOf(filter, table, this.service);
    if (condition === NEVER) return { rows: [], total: count ? 0 : undefined };
    const [where, isExact] = this.translate(condition, table);
    const orders = sort.map((key) => ({ field: table.nameOf(key.replace(/^-/, "")), descending: key[0] === "-" }));
    const isSorted = !orders.length || ((await this.service.sorts?.(table, orders, where)) ?? true);
    const isDirect = isExact && isSorted && !!this.service.clause;

    const wanted = filterOf(condition);
    const found: Row[] = [];
    const enough = isDirect ? limit : isSorted && !count ? skip + limit : Infinity;
    let total: number | undefined;
    const start = isDirect ? skip : 0;
    const size = () => (isDirect ? Math.max(1, Math.min(PAGE_SIZE, limit - found.length)) : PAGE_SIZE);
    for await (const page of this.pages(table, where, isSorted ? orders : [], start, size, isDirect && count)) {
      total ??= page.total;
      const rows = page.stored.map((stored) => table.row(stored));
      found.push(...(isExact ? rows : rows.filter((row) => this.passes(modelOf(table, row), wanted))));
      if (found.length >= enough) break;
    }
    if (isDirect) {
      if (count && total === undefined) total = await this.countByReading(table, where);
      return { rows: found.slice(0, limit), total: count ? total : undefined };
    }
    const keys = orders.map(({ field, descending }) => (descending ? "-" : "") + field);
    const rows = isSorted
      ? found
      : found
          .map((row) => ({ row, model: modelOf(table, row) }))
          .sort((a, b) => compareBy(keys, a.model, b.model))
          .map(({ row }) => row);
    return { rows: rows.slice(skip, skip + limit), total: count ? rows.length : undefined };
  }

  private async countByReading(table: Table, where: unknown): Promise<number> {
    let total = 0;
    for await (const page of this.pages(table, where, [], 0, () => PAGE_SIZE, false)) total += page.stored.length;
    return total;
  }

  private passes(record: Model, filter: Filter): boolean {
    const verdict = matches(record, filter);
    if (verdict !== undefined) return verdict;
    throw new Error(`The filter has a test that ${this.serviceName} cannot make, such as one for places or words.`);
  }

  private async *pages(
    table: Table,
    where: unknown,
    orders: Order[],
    start: number,
    size: () => number,
    count: boolean,
  ) {
    // Without the key, records that are equal in all else could change places from one page to the next.
    const hasKey = !table.key || orders.some(({ field }) => field === table.key);
    const sort = hasKey ? orders : [...orders, { field: table.key, descending: false }];
    let cursor: unknown;
    let total: number | undefined;
    for (let offset = start; offset - start <= MOST_READ; ) {
      const limit = size();
      const page = await this.service.page(table, {
        where,
        sort,
        offset,
        limit,
        count: count && offset === start,
        cursor,
      });
      const { length } = page.stored;
      total ??= page.total;
      yield page;
      offset += length;
      cursor = page.next;
      const longest = this.longestPages.get(table.name) ?? 0;
      if (page.isLast ?? (!length || offset >= (total ?? Infinity) || length < Math.min(limit, longest))) return;
      this.longestPages.set(table.name, Math.max(longest, length));
    }
    throw new Error(
      `The query would read more than 50,000 records of “${table.name}”. Give it a limit, or a rule that ${this.serviceName} can test.`,
    );
  }

  /** Gives the service's clause, which is nothing for all records, and whether it passes no others than it should. */
  private translate(condition: Condition, table: Table): [clause: unknown, isExact: boolean] {
    const { service } = this;
    if ("parts" in condition) {
      const parts = condition.parts.map((part) => this.translate(part, table));
      const clauses = parts.map(([clause]) => clause).filter((clause) => clause !== undefined);
      if (!clauses.length || (condition.any && clauses.length < parts.length)) return [undefined, !parts.length];
      const joined = clauses.length > 1 ? service.join?.(condition.any, clauses) : clauses[0];
      return [joined, joined !== undefined && parts.every(([, isExact]) => isExact)];
    }
    const { field, test, value } = condition;
    const model = table.field(field);
    const isTextTest = TEXT_TESTS.includes(test) || test === "includes";
    const isList = test.endsWith("ontainedIn");
    if (!service.isParse) {
      const holdsMany = /^(array|json|relation-many)$/.test(model.type) && test !== "exists";
      const holdsNoText = model.type === "enum" || (!isText(model) && model.type !== "unknown");
      if (holdsMany || (isTextTest && holdsNoText) || (isList && (value as unknown[]).length > LONGEST_LIST)) {
        return [undefined, false];
      }
    }
    if (service.usesLike && TEXT_TESTS.includes(test) && String(value).match(UNSAFE_FOR_LIKE)) {
      return [this.translate(widened(condition), table)[0], false];
    }
    const encode = (one: unknown) => table.encode(field, one);
    const isValue = /equalTo|Than/i.test(test);
    const operand = isList ? (value as unknown[]).map(encode) : isValue ? encode(value) : value;
    const clause = service.clause?.({ ...condition, value: operand }, table);
    return [clause, clause !== undefined];
  }
}
