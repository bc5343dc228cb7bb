import type { Node } from "../engine/node";
import type { Values } from "../engine/spec";
import type { Model } from "./model";

type Mapping = Record<string, string | ((object: Model) => unknown)>;
export type MappingScript = (map: (mapping: Mapping) => void, object: Model) => void;

/** The values that a mapping script picks from one Object. Its errors go to the node that holds the script. */
export function applyMapping(script: MappingScript, model: Model, holder: Node): Values {
  const values: Values = {};
  try {
    script((mapping) => {
      for (const [name, source] of Object.entries(mapping)) {
        values[name] = typeof source === "function" ? source(model.proxy) : model.get(source);
      }
    }, model.proxy);
  } catch (error) {
    holder.app.host.failed(holder, error);
  }
  return values;
}
