import { Instance } from "../engine/instance";
import type { Scope } from "../engine/scope";

/** The component in which this one is shown. For the children of an instance, that is the instance itself. */
export function parentScope({ owner }: Scope): Scope | undefined {
  const parent = owner?.parent;
  return parent instanceof Instance ? parent.inner : parent?.scope;
}

/** All components around this one, the nearest first. */
export function ancestors(scope: Scope): Scope[] {
  const found = [];
  for (let outer = parentScope(scope); outer; outer = parentScope(outer)) found.push(outer);
  return found;
}
