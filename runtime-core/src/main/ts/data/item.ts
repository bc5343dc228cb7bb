import { Instance } from "../engine/instance";
import type { Scope } from "../engine/scope";
import type { Model } from "./model";

/** An instance that a Repeater made for one Object. */
export class ItemInstance extends Instance {
  model?: Model;
}

export const enclosingItem = (scope: Scope): Model | undefined =>
  scope.nearest((instance) => (instance instanceof ItemInstance ? instance.model : undefined));
