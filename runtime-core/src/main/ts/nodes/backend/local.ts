// These work on what the app already has, and bring none of the code that talks to a backend.
import { compareBy, filterOf, matches, type Rule, sortOf } from "../../backend/filter";
import type { Model } from "../../data/model";
import { Node } from "../../engine/node";
import { isObject, prefixed } from "../../engine/values";
import { ArrayFilter } from "../data/array-filter";

export class CloudFile extends Node {
  protected override receive(): void {
    const { file } = this.inputs;
    if (!isObject(file)) return;
    this.send("url", file.url);
    // A backend puts a random stem in front of the name that the file had.
    this.send("name", String(file.name).replace(/^[\da-f-]{16,}_/, ""));
  }
}

export class FilterRecords extends ArrayFilter {
  protected override dependsOn(): boolean {
    return true;
  }

  protected override comparison(): (a: Model, b: Model) => number {
    const sort = sortOf(this.inputs.visualSorting);
    return (a, b) => compareBy(sort, a, b);
  }

  protected override tests(): ((item: Model) => boolean)[] {
    const filter = filterOf(this.inputs.visualFilter as Rule | undefined, prefixed("fp-", this.inputs));
    return [(item) => matches(item, filter) ?? true];
  }
}
