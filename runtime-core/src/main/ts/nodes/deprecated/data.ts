// These write each input at once, unless their Set signal is wired. Then they wait for it.
import { createCollection } from "../../data/collection";
import { componentObject, parentObject } from "../../data/component-object";
import { type Model, modelById } from "../../data/model";
import type { Values } from "../../engine/spec";
import { ArrayNode, itemNamed } from "../data/array";
import { ComponentObject } from "../data/component-object";
import { ObjectNode } from "../data/object";
import { Variable } from "../data/variable";

export class StoringObject extends ObjectNode {
  protected override readonly prefix: string = "";

  protected override trigger(port: string): void {
    super.trigger(port);
    if (port === "store") this.defer(this.store);
    if (port === "new") this.defer(this.create);
    if (port === "clear") this.defer(this.clear);
  }

  protected override write(): boolean {
    const wrote = !this.isWired("store") && !this.isWired("new") && super.write();
    if (wrote) this.pulse("stored");
    return wrote;
  }

  private given(): Values {
    const values: Values = {};
    for (const port in this.inputs) {
      const name = this.propertyAt(port);
      if (name !== undefined) values[name] = this.inputs[port];
    }
    return values;
  }

  private store(): void {
    if (!this.watch.source) this.bind(this.choose());
    if (!this.watch.source) return;
    this.watch.source.setAll(this.given());
    this.pulse("stored");
  }

  private create(): void {
    const model = modelById();
    model.setAll(this.given());
    this.bind(model);
    this.pulse("created");
  }

  private clear(): void {
    for (const name in this.given()) this.watch.source?.set(name, undefined);
  }
}

export class ComponentState extends StoringObject {
  protected override readonly prefix: string = "value-";

  override start(): void {
    this.bind(this.choose());
  }

  protected override choose(): Model | undefined {
    return componentObject(this.scope);
  }
}

export class ParentState extends ComponentState {
  protected override readonly prefix: string = "";

  protected override choose(): Model | undefined {
    return parentObject(this.scope, "Component State");
  }
}

export class Globals extends ComponentObject {
  protected override readonly prefix: string = "";

  protected override propertyAt(port: string): string {
    return port;
  }

  protected override choose(): Model {
    return modelById("--ndl--globals");
  }
}

export class StoringVariable extends Variable {
  protected override trigger(port: string): void {
    super.trigger(port);
    if (port === "store") this.defer(this.storeNow);
  }

  protected override store(): void {
    if (!this.isWired("store")) this.storeNow();
  }

  private storeNow(): void {
    super.store();
    this.pulse("stored");
  }
}

export class StoringArray extends ArrayNode {
  protected override trigger(port: string): void {
    super.trigger(port);
    const action = { store: this.store, new: this.create, add: this.add, remove: this.remove, clear: this.clear }[port];
    if (action) this.defer(action);
  }

  protected override copy(): void {
    if (!this.isWired("store")) this.store();
  }

  private store(): void {
    super.copy();
    this.pulse("stored");
  }

  private create(): void {
    this.bind(createCollection(this.inputs.items));
    this.pulse("created");
  }

  private add(): void {
    this.bound().add(itemNamed(this.inputs.modifyId));
    this.pulse("modified");
  }

  private remove(): void {
    this.bound().remove(itemNamed(this.inputs.modifyId));
    this.pulse("modified");
  }

  private clear(): void {
    this.bound().set([]);
    this.pulse("modified");
  }
}
