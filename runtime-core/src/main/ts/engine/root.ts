import type { App } from "./app";
import { ComponentPlan } from "./plan";
import { Scope } from "./scope";

/** The empty scope around the root component. */
export const outermostScope = (app: App): Scope => new Scope(app, new ComponentPlan("", { nodes: [] }, {}));
