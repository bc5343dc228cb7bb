import { asCollection, type Collection, createCollection } from "../../data/collection";
import { type Model, toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
import { names } from "../../engine/values";
import { publishItems } from "./array";

// Values travel unconverted and CSV fields are text, so comparing relies on JavaScript's own coercion.
const OPERATORS: Record<string, (field: number, wanted: number) => boolean> = {
  // biome-ignore lint/suspicious/noDoubleEquals: "5" equals 5 here
  eq: (field, wanted) => field == wanted,
  // biome-ignore lint/suspicious/noDoubleEquals: "5" equals 5 here
  neq: (field, wanted) => field != wanted,
  gt: (field, wanted) => field > wanted,
  gte: (field, wanted) => field >= wanted,
  lt: (field, wanted) => field < wanted,
  lte: (field, wanted) => field <= wanted,
};

interface Order {
  property: string;
  order?: unknown;
}

export class ArrayFilter extends Node {
  private readonly source = new Watch<unknown, Collection>(() => this.refresh());
  private watched: Model[] = [];

  private readonly onItemChange = ({ name }: { name: string }) => {
    if (this.dependsOn(name)) this.refresh();
  };

  protected override receive(port: string, value: unknown): void {
    if (port === "items") this.source.follow(asCollection(value));
    if (port !== "filter") this.refresh();
  }

  protected override trigger(port: string): void {
    if (port === "filter") this.defer(this.filter);
  }

  private refresh(): void {
    if (!this.isWired("filter")) this.defer(this.filter);
  }

  private filter(): void {
    if (!this.source.source) return;
    const items = this.source.source.map(toModel);
    this.watchItems(items);
    publishItems(this, createCollection((this.inputs.enabled ?? true) ? this.select(items) : items));
    this.pulse("modified");
  }

  private select(items: Model[]): Model[] {
    const { filterEnableLimit, filterLimit = 10, filterSkip = 0 } = this.inputs;
    const tests = this.tests();
    const found = items.filter((item) => tests.every((test) => test(item))).sort(this.comparison());
    return filterEnableLimit ? found.slice(Number(filterSkip)).slice(0, Number(filterLimit)) : found;
  }

  protected dependsOn(property: string): boolean {
    return [...names(this.inputs.filterFilter), ...names(this.inputs.filterSort)].includes(property);
  }

  protected comparison(): (a: Model, b: Model) => number {
    const orders = names(this.inputs.filterSort).map((property) => ({
      property,
      order: this.inputs[`filterSort-${property}`],
    }));
    return (a, b) => compare(a, b, orders);
  }

  protected tests(): ((item: Model) => boolean)[] {
    return names(this.inputs.filterFilter).map((name) => this.test(name));
  }

  private test(name: string): (item: Model) => boolean {
    const operator = String(this.inputs[`filterFilterOp-${name}`] ?? "eq");
    const wanted = this.inputs[`filterFilterValue-${name}`];
    if (this.inputs[`filterFilterType-${name}`] === "boolean") {
      return (item) => (!item.get(name) === !wanted) === (operator !== "neq");
    }
    if (operator === "regex") {
      const pattern = new RegExp(String(wanted ?? ""), this.inputs[`filterFilterOption-case-${name}`] ? "" : "i");
      return (item) => pattern.test(String(item.get(name) ?? ""));
    }
    return (item) => OPERATORS[operator](item.get(name) as number, wanted as number);
  }

  private watchItems(items: Model[]): void {
    for (const item of this.watched) item.off("change", this.onItemChange);
    this.watched = items;
    for (const item of items) item.on("change", this.onItemChange);
  }

  protected override stop(): void {
    this.source.follow();
    this.watchItems([]);
  }
}

function compare(a: Model, b: Model, orders: Order[]): number {
  for (const { property, order } of orders) {
    const [first, second] = [a.get(property) as number, b.get(property) as number];
    const sign = first < second ? -1 : first > second ? 1 : 0;
    if (sign) return order === "descending" ? -sign : sign;
  }
  return 0;
}
