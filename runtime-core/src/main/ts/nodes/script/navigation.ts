import type { App } from "../../engine/app";
import type { Values } from "../../engine/spec";
import { goToPath } from "../navigation/navigate-to-path";
import { showPopup } from "../navigation/popup";
import { Routers } from "../navigation/router";
import { ScriptApi } from "./api";

/** Gives scripts `Noodl.Navigation`. */
export function addNavigation(app: App): void {
  const Navigation = {
    navigate: (router: string, page: string, parameters: Values = {}) =>
      app.host.after(1, () => app.service(Routers).use(router, (found) => found.navigate(page, parameters, false))),
    navigateToPath: (path: string, options?: { query?: Values }) => goToPath(app, path, options?.query ?? {}, false),
    showPopup: (component: string, inputs: Values = {}) =>
      new Promise((resolve, reject) => {
        if (app.plan(component))
          showPopup(app, component, inputs, (action, parameters) => resolve({ action, parameters }));
        else reject(new Error(`There is no component named ${component}.`));
      }),
  };
  Object.assign(app.service(ScriptApi), { Navigation });
}
