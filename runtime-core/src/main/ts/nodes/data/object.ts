import { enclosingItem } from "../../data/item";
import { type Change, type Model, modelById, toModel } from "../../data/model";
import { Watch } from "../../data/watch";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after, isObject, names } from "../../engine/values";

function chosenModel({ inputs: { idSource, modelId }, scope }: Node): Model | undefined {
  if (idSource === "foreach") return enclosingItem(scope);
  if (isObject(modelId)) return toModel(modelId);
  return modelId === undefined || modelId === null || modelId === "" ? undefined : modelById(modelId);
}

export class ObjectNode extends Node {
  /** Property inputs that wait for an Object to be written to. */
  private unwritten: Values = {};
  private readonly watch = new Watch<Change, Model>(({ name, value }) => {
    if (this.isWired("fetch")) return;
    this.send(`prop-${name}`, value);
    this.pulse(`changed-${name}`);
    this.pulse("changed");
  });

  override read(port: string): unknown {
    const name = after("prop-", port);
    return name === undefined ? this.outputs[port] : this.watch.source?.get(name);
  }

  protected override receive(port: string, value: unknown): void {
    const name = after("prop-", port);
    if (name !== undefined && value !== undefined) {
      this.unwritten[name] = value;
      this.defer(this.write);
    } else if ((port === "modelId" || port === "idSource") && !this.isWired("fetch")) {
      this.defer(this.fetch);
    }
  }

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.fetch);
  }

  private fetch(): void {
    const model = chosenModel(this);
    this.watch.follow(model);
    if (!model) return;
    this.write();
    this.send("id", model.id);
    for (const name of names(this.inputs.properties)) this.send(`prop-${name}`, model.get(name));
    this.pulse("fetched");
  }

  private write(): void {
    const model = this.watch.source;
    if (!model || this.awaitsOtherModel(model)) return;
    model.setAll(this.unwritten);
    this.unwritten = {};
  }

  /** When an id and a value arrive in one round, the value is meant for the new Object. */
  private awaitsOtherModel(model: Model): boolean {
    const { modelId } = this.inputs;
    return typeof modelId === "string" && modelId !== model.id && !this.isWired("fetch");
  }

  protected override stop(): void {
    this.watch.follow();
  }
}

function writeProperties(model: Model, inputs: Values): void {
  for (const name of names(inputs.properties)) {
    const type = String(inputs[`type-${name}`]);
    let value = inputs[`prop-${name}`];
    if (value === undefined) value = { boolean: false, string: "", number: 0, date: new Date() }[type];
    if (type === "object" && typeof value === "string") value = modelById(value).proxy;
    if (value !== undefined) model.set(name, value);
  }
}

export class CreateObject extends Node {
  protected override trigger(port: string): void {
    if (port === "new") this.defer(this.create);
  }

  private create(): void {
    const model = modelById();
    writeProperties(model, this.inputs);
    this.send("id", model.id);
    this.pulse("created");
  }
}

export class SetObjectProperties extends Node {
  private model?: Model;

  protected override receive(port: string): void {
    if (port !== "modelId" && port !== "idSource") return;
    this.model = chosenModel(this);
    this.send("id", this.model?.id);
  }

  protected override trigger(port: string): void {
    if (port === "store") this.defer(this.store);
  }

  private store(): void {
    if (!this.model) return;
    writeProperties(this.model, this.inputs);
    this.pulse("stored");
  }
}
