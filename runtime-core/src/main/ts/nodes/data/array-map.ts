import { asCollection, type Collection, createCollection } from "../../data/collection";
import { applyMapping, type MappingScript } from "../../data/mapping";
import { toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";

export class ArrayMap extends Node {
  override readonly outputs = { count: 0 };
  private readonly source = new Watch<unknown, Collection>(() => this.defer(this.map));

  protected override receive(port: string, value: unknown): void {
    if (port === "items") this.source.follow(asCollection(value));
    this.defer(this.map);
  }

  private map(): void {
    const script = this.inputs.mapScript as MappingScript | undefined;
    const mapped = this.source.source?.map((item) => (script ? applyMapping(script, toModel(item), this) : {}));
    if (!mapped) return;
    // A property called id must not choose the Object, or mapping would write into the source.
    const items = createCollection(mapped.map(({ id: _, ...properties }) => properties));
    this.send("items", items);
    this.send("count", items.length);
    this.pulse("modified");
  }

  protected override stop(): void {
    this.source.follow();
  }
}
