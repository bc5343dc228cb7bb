import type { App, Host } from "../engine/app";

/** An address with its history. It sends `popstate` when routers have to follow it. */
export interface AddressBar extends EventTarget {
  readonly location: URL | Location;
  readonly history: Pick<History, "pushState" | "replaceState">;
}

/** All that an app changes outside its own boxes. An app that is a guest on a page gets stand-ins for them. */
export interface Surface {
  /** Holds the stage. */
  readonly container: HTMLElement;
  /** Takes the title and the meta tags. */
  readonly document: Document;
  readonly addressBar: AddressBar;
  /** Returns a function that removes the sheet. */
  addSheet(css: string): () => void;
  /** Returns the name to use for the font. */
  addFont(family: string, url: string): string;
  /** Makes a CSS value that the user wrote mean here what it means on a page of the app's own. */
  localize(property: string, value: string): string;
}

export interface BrowserHost extends Host {
  surface?: Surface;
}

const wholePage: Surface = {
  get container() {
    return document.body;
  },
  get document() {
    return document;
  },
  get addressBar() {
    return window;
  },
  addSheet(css) {
    const sheet = Object.assign(document.createElement("style"), { textContent: css });
    document.head.append(sheet);
    return () => sheet.remove();
  },
  addFont(family, url) {
    this.addSheet(`@font-face{font-family:${JSON.stringify(family)};src:url(${JSON.stringify(url)})}`);
    return family;
  },
  localize: (_property, value) => value,
};

export const surfaceOf = (app: App): Surface => (app.host as BrowserHost).surface ?? wholePage;
