import type { Model } from "../../data/model";
import { Node } from "../../engine/node";
import { isObject } from "../../engine/values";
import { ArrayFilter, OPERATORS, type Order } from "../data/array-filter";
import { ObjectNode } from "../data/object";
import { failRequest } from "./unavailable";

/** Shows what the app holds under an id. Only Fetch needs the backend. */
export class RecordNode extends ObjectNode {
  protected override waitsForFetch(): boolean {
    return false;
  }

  protected override trigger(port: string): void {
    if (port === "fetch") failRequest(this);
  }
}

export class CloudFile extends Node {
  protected override receive(_port: string, file: unknown): void {
    if (!isObject(file)) return;
    this.send("url", file.url);
    this.send("name", file.name);
  }
}

interface Rule {
  combinator?: string;
  rules?: Rule[];
  property: string;
  operator: string;
  value?: unknown;
  input?: string;
}

const TESTS: typeof OPERATORS = {
  "equal to": OPERATORS.eq,
  "not equal to": OPERATORS.neq,
  "greater than": OPERATORS.gt,
  "greater than or equal to": OPERATORS.gte,
  "less than": OPERATORS.lt,
  "less than or equal to": OPERATORS.lte,
  "points to": OPERATORS.eq,
  contain: (field, wanted) => new RegExp(String(wanted), "i").test(String(field ?? "")),
};

export class FilterRecords extends ArrayFilter {
  protected override dependsOn(): boolean {
    return true;
  }

  protected override order(): Order[] {
    return (this.inputs.visualSorting ?? []) as Order[];
  }

  protected override tests(): ((item: Model) => boolean)[] {
    const rule = this.inputs.visualFilter as Rule | undefined;
    return rule ? [(item) => this.holds(rule, item) ?? true] : [];
  }

  /** A rule without a value has no say. */
  private holds({ combinator, rules, property, operator, value, input }: Rule, item: Model): boolean | undefined {
    if (rules) {
      const votes = rules.map((rule) => this.holds(rule, item)).filter((vote) => vote !== undefined);
      if (!votes.length) return undefined;
      return combinator === "or" ? votes.includes(true) : !votes.includes(false);
    }
    const field = item.get(property ?? "");
    if (operator?.endsWith("exist")) return (field !== undefined && field !== null) === (operator === "exist");
    const wanted = input === undefined ? value : this.inputs[`fp-${input}`];
    return wanted === undefined ? undefined : TESTS[operator]?.(field as number, wanted as number);
  }
}
