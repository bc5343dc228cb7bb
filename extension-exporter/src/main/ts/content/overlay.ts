import { BASE } from "soba/dom/assets";
import type { AddressBar, Surface } from "soba/dom/surface";
import { GuestStyles, PAGE_CLASS } from "./guest-styles";
import { markSolidParts, SOLID_RULE } from "./solid-parts";

const TAG = "soba-ui";

/** An important rule of a shadow root beats even the page's important ones. */
const ISOLATION = `
:host{all:initial!important;display:contents!important;direction:ltr!important}
:host::before,:host::after,.${PAGE_CLASS}::backdrop{display:none!important}`;

const WHOLE_WINDOW = [
  "display:block",
  "position:fixed",
  "inset:0",
  "z-index:2147483647",
  "width:auto",
  "height:auto",
  "margin:0",
  "border:0",
  "padding:0",
  "background:none",
  "pointer-events:none",
];

/** Works in XML documents too, which content scripts also run in. */
const create = (tag: string) => document.createElementNS("http://www.w3.org/1999/xhtml", tag) as HTMLElement;

/** Routers keep their place here, and leave the page's address alone. */
class PrivateAddress extends EventTarget implements AddressBar {
  readonly location = new URL(BASE);
  private readonly go = (_state: unknown, _title: string, url?: string | URL | null) => {
    this.location.href = String(url);
  };
  readonly history = { pushState: this.go, replaceState: this.go };
}

/** A shadow root over the window of someone else's page. It is in the page only while the app has something to show. */
export class Overlay implements Surface {
  readonly container = create("div");
  readonly document = document.implementation.createHTMLDocument();
  readonly addressBar = new PrivateAddress();
  private readonly element = create(TAG);
  private readonly shadow = this.element.attachShadow({ mode: "open" });
  private readonly styles = new GuestStyles();
  private readonly pageWatch = new MutationObserver(() => this.place());
  private readonly appWatch = new MutationObserver(() => this.follow());

  constructor(name: string, sheets: string[]) {
    // Firefox ends a content script without notice, and leaves its elements behind.
    for (const stale of document.querySelectorAll<HTMLElement>(TAG)) if (stale.dataset.name === name) stale.remove();
    this.element.dataset.name = name;
    this.container.className = PAGE_CLASS;
    this.container.lang = "";
    this.container.style.cssText = WHOLE_WINDOW.map((declaration) => `${declaration}!important`).join(";");
    // The top layer is above any z-index, and no transform or filter of the page reaches it.
    this.container.popover = "manual";
    this.shadow.append(this.container);
    for (const css of [ISOLATION + SOLID_RULE, ...sheets]) this.addSheet(css);
    // The page cannot see that a field in here has the focus, and would take the typing for its shortcuts.
    for (const type of ["keydown", "keypress", "keyup"]) {
      this.shadow.addEventListener(type, (event) => event.stopPropagation());
    }
    this.container.addEventListener("transitionend", () => this.follow());
    this.appWatch.observe(this.shadow, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["style", "class"],
    });
  }

  addSheet(css: string): () => void {
    const sheet = this.shadow.appendChild(create("style"));
    sheet.textContent = this.styles.sheet(css);
    return () => sheet.remove();
  }

  addFont(family: string, url: string): string {
    return this.styles.addFont(family, `url(${JSON.stringify(url)})`);
  }

  localize(property: string, value: string): string {
    return this.styles.value(property, value);
  }

  remove(): void {
    this.appWatch.disconnect();
    this.withdraw();
  }

  private withdraw(): void {
    this.pageWatch.disconnect();
    this.element.remove();
    this.styles.showFonts(false);
  }

  private follow(): void {
    const stage = this.container.firstElementChild;
    if (!stage?.firstElementChild) this.withdraw();
    else if (this.element.isConnected) markSolidParts(stage);
    else this.place();
  }

  /** It stands after the body, which a page can then replace or restyle. If the page removes it, it comes back. */
  private place(): void {
    if (this.element.isConnected) return;
    const { documentElement, body } = document;
    for (const parent of [document, documentElement]) if (parent) this.pageWatch.observe(parent, { childList: true });
    if (!body) return;
    documentElement.append(this.element);
    this.container.showPopover?.();
    this.styles.showFonts(true);
    this.follow();
  }
}
