import type { App } from "../engine/app";
import type { Scope } from "../engine/scope";
import { address, currentPath, segments } from "../nodes/navigation/address";
import { Inspector } from "./inspector";

/** The editor's side of the link: `PageLink.Listener` in Java. */
interface Editor {
  picked(component: string, id: string): void;
  navigated(route: string): void;
}

/** What the editor can ask of the page that it embeds. */
interface Page {
  select(component: string, idsAsJson: string): void;
  setPicking(picking: boolean): void;
  navigate(route: string): void;
}

/** Lets the embedding editor call `sobaLink`. In any other browser nobody does, and nothing more happens. */
export function offerEditorLink(app: App, scopes: Set<Scope>): void {
  const sobaLink = (editor: Editor): Page => {
    const inspector = new Inspector(scopes, (component, id) => editor.picked(component, id));
    followRoute(() => editor.navigated(`/${currentPath(app).join("/")}${location.search}`));
    return {
      select: (component, ids) => inspector.select(component, JSON.parse(ids)),
      setPicking: (picking) => inspector.setPicking(picking),
      navigate(route) {
        const [path, query] = route.split("?");
        history.pushState(null, "", address(app, segments(path), Object.fromEntries(new URLSearchParams(query))));
        dispatchEvent(new PopStateEvent("popstate"));
      },
    };
  };
  Object.assign(window, { sobaLink });
}

/** No event tells of the addresses that the app sets itself. */
function followRoute(report: () => void): void {
  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method].bind(history);
    history[method] = (...args) => {
      original(...args);
      report();
    };
  }
  addEventListener("popstate", report);
  report();
}
