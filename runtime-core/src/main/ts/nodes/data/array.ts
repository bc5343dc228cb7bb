import { asCollection, type Collection, collectionById, createCollection } from "../../data/collection";
import { type Model, modelById, toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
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

  private bind(array?: Collection): void {
    this.array.follow(array);
    if (!array) return;
    if (this.hasReceivers("id")) this.send("id", array.getId());
    publishItems(this, array);
  }

  private fetch(): void {
    this.bind(namedArray(this.inputs.collectionId) ?? this.array.source);
    this.pulse("fetched");
  }

  private copy(): void {
    if (!this.array.source) this.bind(namedArray(this.inputs.collectionId) ?? createCollection());
    this.array.source?.set(this.source.source);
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

abstract class ArrayAction extends Node {
  protected abstract apply(array: Collection, item: Model): void;

  protected override trigger(port: string): void {
    if (port === "add" || port === "remove") this.defer(this.modify);
  }

  private modify(): void {
    const array = namedArray(this.inputs.collectionId);
    const item = this.inputs.modifyId;
    if (!array) throw new Error("No Array Id is set.");
    if (item === undefined || item === null) throw new Error("No Object Id has arrived.");
    this.apply(array, (isObject(item) ? toModel(item) : modelById(item)).proxy);
    this.app.host.succeeded?.(this);
    this.pulse("modified");
  }
}

export class InsertIntoArray extends ArrayAction {
  protected apply(array: Collection, item: Model): void {
    array.add(item);
  }
}

export class RemoveFromArray extends ArrayAction {
  protected apply(array: Collection, item: Model): void {
    array.remove(item);
  }
}
