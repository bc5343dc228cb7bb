import type { Values } from "../engine/spec";
import { prefixed } from "../engine/values";

/** The values of "input 0", "input 1" and so on, with holes for those that have none. */
export const numbered = (stem: string, inputs: Values): unknown[] => Object.assign([], prefixed(`${stem} `, inputs));
