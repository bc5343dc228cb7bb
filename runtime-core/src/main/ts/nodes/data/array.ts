import { asCollection, type Collection, collectionById, createCollection } from "../../data/collection";
import { type Model, modelById, toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";

export function publishItems(node: Node, items: Collection): void {
  node.send("items", items);
  publishSummary(node, items);
}

function publishSummary(node: Node, items: Collection): void {
  node.send("firstItemId", items[0]?.id);
  node.send("count", items.length);
}

const namedArray = (id: unknown): Collection | undefined => asCollection(id) ?? (id ? collectionById(id) : undefined);

export class ArrayNode extends Node {
  private readonly source = new Watch<unknown, Collection>(() => this.defer(this.copy));
  private readonly array = new Watch<unknown, Collection>(() => {
    if (!this.isWired("fetch")) this.defer(this.announceChange);
  });

  override read(port: string): unknown {
    if (port === "id") return this.array.source?.getId();
    return this.outputs[port] ?? (port === "count" ? 0 : undefined);
  }

  protected override receive(port: string, value: unknown): void {
    if (port === "collectionId" && !this.isWired("fetch")) this.bind(namedArray(value));
    if (port === "items" && value !== undefined) {
      this.source.follow(asCollection(value));
      this.defer(this.copy);
    }
  }

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.fetch);
  }

  override recall(values: Values): void {
    if (values.items !== this.array.source) this.bind(asCollection(values.items));
    super.recall(values);
  }

  protected bind(array?: Collection): void {
    this.array.follow(array);
    if (!array) return;
    if (this.hasReceivers("id")) this.send("id", array.getId());
    publishItems(this, array);
  }

  private fetch(): void {
    this.bind(namedArray(this.inputs.collectionId) ?? this.array.source);
    this.pulse("fetched");
  }

  /** The Array that this node shows. A node without an id gets one of its own. */
  protected bound(): Collection {
    if (!this.array.source) this.bind(namedArray(this.inputs.collectionId) ?? createCollection());
    return this.array.source as Collection;
  }

  protected copy(): void {
    this.bound().set(this.source.source);
  }

  private announceChange(): void {
    if (this.array.source) publishSummary(this, this.array.source);
    this.pulse("changed");
  }

  protected override stop(): void {
    this.source.follow();
    this.array.follow();
  }
}

export function itemNamed(id: unknown): Model {
  if (id === undefined || id === null) throw new Error("No Object Id has arrived.");
  return (isObject(id) ? toModel(id) : modelById(id)).proxy;
}

abstract class ArrayAction extends Node {
  protected abstract apply(array: Collection): void;

  protected override trigger(port: string): void {
    if (port === "add" || port === "remove" || port === "clear") this.defer(this.modify);
  }

  private modify(): void {
    const array = namedArray(this.inputs.collectionId);
    if (!array) throw new Error("No Array Id is set.");
    this.apply(array);
    this.app.host.succeeded?.(this);
    this.pulse("modified");
  }
}

export class InsertIntoArray extends ArrayAction {
  protected apply(array: Collection): void {
    array.add(itemNamed(this.inputs.modifyId));
  }
}

export class RemoveFromArray extends ArrayAction {
  protected apply(array: Collection): void {
    array.remove(itemNamed(this.inputs.modifyId));
  }
}

export class ClearArray extends ArrayAction {
  protected apply(array: Collection): void {
    array.set([]);
  }
}

export class CreateArray extends Node {
  protected override trigger(port: string): void {
    if (port === "new") this.defer(this.create);
  }

  private create(): void {
    this.send("id", createCollection(this.inputs.items).getId());
    this.pulse("created");
  }
}
