import { createCollection } from "../../data/collection";
import { Node } from "../../engine/node";

export class StaticArray extends Node {
  protected override receive(): void {
    // The compiler has turned the CSV or JSON into JSON text, from which each instance gets rows of its own.
    const items = createCollection(JSON.parse(String(this.inputs.rows ?? "[]")));
    this.send("items", items);
    this.send("count", items.length);
  }
}
