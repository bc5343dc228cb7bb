import { enclosingItem } from "../../data/item";
import { type Model, modelById, toModel } from "../../data/model";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { PropertyNode, writeProperties } from "./properties";

export function chosenModel({ inputs: { idSource, modelId }, scope }: Node): Model | undefined {
  if (idSource === "foreach") return enclosingItem(scope);
  if (isObject(modelId)) return toModel(modelId);
  return modelId === undefined || modelId === null || modelId === "" ? undefined : modelById(modelId);
}

export class ObjectNode extends PropertyNode {
  protected readonly prefix: string = "prop-";
  /** When an id and a value arrive in one round, the value is meant for the new Object. */
  protected switching = false;

  protected choose(): Model | undefined {
    this.switching = false;
    return chosenModel(this);
  }

  protected override receive(port: string, value: unknown): void {
    super.receive(port, value);
    if ((port !== "modelId" && port !== "idSource") || this.waitsForFetch()) return;
    this.switching = true;
    this.defer(this.fetch);
  }

  override recall(values: Values): void {
    if (values.id !== undefined && values.id !== this.watch.source?.id) this.bind(modelById(values.id));
    super.recall(values);
  }

  protected override write(): boolean {
    return !this.switching && super.write();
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
