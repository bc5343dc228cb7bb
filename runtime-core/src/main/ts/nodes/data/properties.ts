import { type Change, type Model, modelById } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after, names } from "../../engine/values";

/** A node whose ports are the properties of one Object. */
export abstract class PropertyNode extends Node {
  /** Property inputs that wait for an Object to be written to. */
  protected unwritten: Values = {};
  protected readonly watch = new Watch<Change, Model>(({ name, value }) => {
    if (this.waitsForFetch()) return;
    if (this.propertyAt(this.prefix + name) !== undefined) this.send(this.prefix + name, value);
    this.pulse(`changed-${name}`);
    this.pulse("changed");
  });

  protected abstract readonly prefix: string;

  protected abstract choose(): Model | undefined;

  protected propertyAt(port: string): string | undefined {
    return this.prefix || names(this.parameter("properties")).includes(port) ? after(this.prefix, port) : undefined;
  }

  protected waitsForFetch(): boolean {
    return this.isWired("fetch");
  }

  override read(port: string): unknown {
    const name = this.propertyAt(port);
    return name === undefined ? this.outputs[port] : this.watch.source?.get(name);
  }

  protected override receive(port: string, value: unknown): void {
    const name = this.propertyAt(port);
    if (name === undefined || value === undefined) return;
    this.unwritten[name] = value;
    this.defer(this.write);
  }

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.fetch);
  }

  protected fetch(): void {
    if (this.bind(this.choose())) this.pulse("fetched");
  }

  protected bind(model?: Model): boolean {
    this.watch.follow(model);
    if (!model) return false;
    this.write();
    this.send("id", model.id);
    for (const port in this.plan.outgoing) if (this.propertyAt(port) !== undefined) this.send(port, this.read(port));
    return true;
  }

  /** Writes the inputs that wait, and says whether there were any and an Object to take them. */
  protected write(): boolean {
    const { unwritten, watch } = this;
    if (!watch.source || !Object.keys(unwritten).length) return false;
    this.unwritten = {};
    watch.source.setAll(unwritten);
    return true;
  }

  protected override stop(): void {
    this.watch.follow();
  }
}

/** Writes the typed property inputs of a node that sets or creates an Object. */
export function writeProperties(model: Model, inputs: Values): void {
  for (const name of names(inputs.properties)) {
    const type = String(inputs[`type-${name}`]);
    let value = inputs[`prop-${name}`];
    if (value === undefined) value = { boolean: false, string: "", number: 0, date: new Date() }[type];
    if (type === "object" && typeof value === "string") value = modelById(value).proxy;
    if (value !== undefined) model.set(name, value);
  }
}
