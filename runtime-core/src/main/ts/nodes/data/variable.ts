import { collectionById } from "../../data/collection";
import { type Change, type Model, modelById, variables } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";

export class Variable extends Node {
  private readonly watch = new Watch<Change, Model>(({ name, value }) => {
    if (name !== this.outputs.name || this.isWired("fetch")) return;
    this.send("value", value);
    this.pulse("changed");
  });

  override start(): void {
    this.watch.follow(variables());
  }

  protected override receive(port: string, value: unknown): void {
    if (port === "value" && value !== undefined) this.defer(this.store);
    if (port !== "name") return;
    this.send("name", String(value ?? ""));
    if (!this.isWired("fetch")) this.load();
  }

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.fetch);
  }

  private load(): void {
    this.send("value", variables().get(String(this.outputs.name)));
  }

  private fetch(): void {
    this.load();
    this.pulse("fetched");
  }

  protected store(): void {
    if (this.outputs.name) variables().set(String(this.outputs.name), this.inputs.value);
  }

  protected override stop(): void {
    this.watch.follow();
  }
}

export class SetVariable extends Node {
  protected override trigger(port: string): void {
    if (port === "do") this.defer(this.store);
  }

  private store(): void {
    if (this.inputs.name) variables().set(String(this.inputs.name), this.value(), { forceChange: true });
    this.pulse("done");
  }

  private value(): unknown {
    const { setWith, value } = this.inputs;
    if (setWith === "emptyString") return "";
    if (setWith === "boolean") return !!value;
    if (setWith === "object" && typeof value === "string") return modelById(value).proxy;
    if (setWith === "array" && typeof value === "string") return collectionById(value);
    return value;
  }
}
