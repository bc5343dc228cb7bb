import { type AddressBar, surfaceOf } from "../dom/surface";
import type { App } from "../engine/app";
import type { Scope } from "../engine/scope";
import { address, currentPath, segments } from "../nodes/navigation/address";
import { Inspector } from "./inspector";

/** The editor's side of the link: `PageLink.Listener` in Java. */
export interface Editor {
  picked(component: string, id: string): void;
  navigated(route: string): void;
}

/** What the editor can ask of the page that it embeds. */
export interface Page {
  select(component: string, idsAsJson: string): void;
  setPicking(picking: boolean): void;
  navigate(route: string): void;
  /** Gives the editor's theme to what a preview draws around the app. */
  setLight(light: boolean): void;
}

export type Link = (editor: Editor) => Page;

/** Lets the embedding editor call `sobaLink`. In any other browser nobody does, and nothing more happens. */
export function offerEditorLink(sobaLink: Link): void {
  Object.assign(window, { sobaLink });
}

export function linkTo(app: App, scopes: Set<Scope>): Link {
  const { container, addressBar } = surfaceOf(app);
  return (editor) => {
    const inspector = new Inspector(container, scopes, (component, id) => editor.picked(component, id));
    followRoute(addressBar, () => editor.navigated(`/${currentPath(app).join("/")}${addressBar.location.search}`));
    return {
      select: (component, ids) => inspector.select(component, JSON.parse(ids)),
      setPicking: (picking) => inspector.setPicking(picking),
      setLight() {},
      navigate(route) {
        const [path, query] = route.split("?");
        addressBar.history.pushState(
          null,
          "",
          address(app, segments(path), Object.fromEntries(new URLSearchParams(query))),
        );
        addressBar.dispatchEvent(new PopStateEvent("popstate"));
      },
    };
  };
}

/** No event tells of the addresses that the app sets itself. */
function followRoute(addressBar: AddressBar, report: () => void): void {
  const { history } = addressBar;
  for (const method of ["pushState", "replaceState"] as const) {
    const original = history[method].bind(history);
    history[method] = (...args) => {
      original(...args);
      report();
    };
  }
  addressBar.addEventListener("popstate", report);
  report();
}
