import type { Scope } from "../engine/scope";
import { ancestors } from "./ancestry";
import { forgetModel, type Model, modelById } from "./model";

const objects = new WeakMap<Scope, Model>();

/** The Object that a component instance owns. It is made on first use, and goes with the instance. */
export function componentObject(scope: Scope): Model {
  const model = objects.get(scope) ?? modelById();
  objects.set(scope, model);
  scope.onDispose ??= () => forgetModel(model);
  return model;
}

/** The Object of the nearest component around this one that holds a node of the given type. */
export function parentObject(scope: Scope, type = "net.noodl.ComponentObject"): Model | undefined {
  const parent = ancestors(scope).find(({ plan }) => plan.nodes.some(({ spec }) => spec.type === type));
  return parent && componentObject(parent);
}
