import { button, element, picture } from "soba/preview/elements";
import type { Namespace, Parts } from "./parts";
import type { Tabs } from "./tabs";

const RIGHT_BUTTON = 2;
const MARGIN = 6;
const LONGEST_QUOTE = 24;

type Item = chrome.contextMenus.CreateProperties;

/** What was under the pointer. */
export interface Click {
  x: number;
  y: number;
  contexts: string[];
  info: { selectionText?: string; linkUrl?: string; srcUrl?: string; editable?: boolean };
}

/** `chrome.contextMenus`, and the menu that offers its items. */
export class Menus {
  private readonly items = new Map<Item["id"], Item>();
  private readonly cover = element("div", "cover");

  constructor(
    private readonly parts: Parts,
    private readonly tabs: Tabs,
    private readonly icon: string,
  ) {
    const { cover } = this;
    // The page keeps its selection.
    cover.onmousedown = cover.oncontextmenu = (event: Event) => event.preventDefault();
    cover.addEventListener("click", () => cover.remove(), true);
  }

  readonly namespace: Namespace = {
    create: (item: Item) => {
      if (this.items.has(item.id)) throw new Error(`Cannot create item with duplicate id ${item.id}`);
      if (item.parentId !== undefined) this.get(item.parentId);
      this.items.set(item.id, { ...item });
      this.parts.note(undefined, "menu", `Added the menu item “${item.title}”`);
    },
    update: (id: string, changes: Item) => void Object.assign(this.get(id), changes),
    remove: (id: string) => void this.items.delete(this.get(id).id),
    removeAll: () => this.items.clear(),
  };

  /** The embedded WebView sends no `contextmenu`, so the release of the right button counts too. */
  offerOn(target: EventTarget, clickOf: (event: MouseEvent) => Click): void {
    const offer = (event: Event) => this.open(clickOf(event as MouseEvent)) && event.preventDefault();
    target.addEventListener("contextmenu", offer);
    target.addEventListener("mouseup", (event) => (event as MouseEvent).button === RIGHT_BUTTON && offer(event));
  }

  /** Says whether there was anything to offer. */
  private open(click: Click): boolean {
    const rows = this.rowsUnder(undefined, click, []);
    if (!rows.length) return false;
    const menu = element("div", "menu", ...rows);
    const { cover } = this;
    document.body.appendChild(cover).replaceChildren(menu);
    menu.style.left = `${Math.max(MARGIN, Math.min(click.x, innerWidth - menu.offsetWidth - MARGIN))}px`;
    menu.style.top = `${Math.max(MARGIN, Math.min(click.y, innerHeight - menu.offsetHeight - MARGIN))}px`;
    return true;
  }

  private get(id: string | number): Item {
    const item = this.items.get(String(id));
    if (!item) throw new Error(`Cannot find menu item with id ${id}`);
    return item;
  }

  /** A submenu is shown open, under its parent. */
  private rowsUnder(parentId: Item["id"], click: Click, above: Item[]): HTMLElement[] {
    const applies = ({ contexts = ["page"], visible = true }: Item) =>
      visible && contexts.some((context) => context === "all" || click.contexts.includes(context));
    return [...this.items.values()]
      .filter((item) => item.parentId === parentId && applies(item) && !above.includes(item))
      .flatMap((item) => {
        const children = this.rowsUnder(item.id, click, [...above, item]);
        const selection = click.info.selectionText ?? "";
        const quote = selection.length > LONGEST_QUOTE ? `${selection.slice(0, LONGEST_QUOTE)}…` : selection;
        const title = element(
          "span",
          "",
          item.title?.replaceAll("%s", () => quote),
        );
        const row = button("", () => this.choose(item, click), !above.length && picture("", this.icon), title);
        row.disabled = item.enabled === false || children.length > 0;
        if (above.length) row.style.paddingLeft = `${22 + 12 * above.length}px`;
        return [row, ...children];
      });
  }

  private choose({ id: menuItemId, parentId: parentMenuItemId, title }: Item, { info }: Click): void {
    const tab = this.tabs.described(this.tabs.active);
    this.parts.note(undefined, "menu", `Chose “${title}”`);
    this.parts.emit("contextMenus.onClicked", { ...info, menuItemId, parentMenuItemId, pageUrl: tab.url }, tab);
  }
}
