import { componentObject, parentObject } from "../../data/component-object";
import type { Model } from "../../data/model";
import { Node } from "../../engine/node";
import { PropertyNode, writeProperties } from "./properties";

const NO_PARENT = "No component around this one has a Component Object.";

export class ComponentObject extends PropertyNode {
  protected readonly prefix: string = "value-";

  override start(): void {
    this.bind(this.choose());
  }

  protected choose(): Model | undefined {
    return componentObject(this.scope);
  }
}

export class ParentObject extends ComponentObject {
  protected override choose(type?: string): Model | undefined {
    const model = parentObject(this.scope, type);
    if (!model) this.app.host.failed(this, NO_PARENT);
    return model;
  }
}

export class SetComponentObject extends Node {
  protected override trigger(port: string): void {
    if (port === "store") this.defer(this.store);
  }

  protected choose(): Model | undefined {
    return componentObject(this.scope);
  }

  private store(): void {
    const model = this.choose();
    if (!model) throw new Error(NO_PARENT);
    writeProperties(model, this.inputs);
    this.pulse("stored");
  }
}

export class SetParentObject extends SetComponentObject {
  protected override choose(): Model | undefined {
    return parentObject(this.scope);
  }
}
