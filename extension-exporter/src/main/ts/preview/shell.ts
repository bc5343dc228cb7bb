import { Channel, followEdits } from "soba/preview/channel";
import { offerEditorLink } from "soba/preview/editor-link";
import { button, element, iconButton, picture } from "soba/preview/elements";
import { bridgeSocketsWhenEmbedded } from "soba/preview/sockets";
import { restoreTheme, setLight } from "soba/preview/theme";
import { Browser, type BrowserWindow, type SamplePage } from "./browser";
import type { Tab } from "./chrome/tabs";
import { Frame, type Surroundings } from "./frame";
import { Links } from "./links";
import { PopupView } from "./popup-view";
import type { Setup } from "./setup";
import { TabViews } from "./tab-views";

const CHOICE = "soba-extension-view";

type ViewName = "Popup" | "Options" | "Page" | "Log";

/** The page around an extension's parts: a small browser window, with a switch between them. */
export class Shell implements Surroundings, BrowserWindow {
  readonly channel = new Channel();
  readonly browser: Browser;
  private readonly links = new Links(() => [...this.browser.parts.all] as Frame[]);
  private readonly popup = new PopupView(this);
  private readonly tabViews = new TabViews(this);
  private readonly options = element("section", "options");
  private readonly views = new Map<ViewName, { view: HTMLElement; choice: HTMLElement }>();
  private workerReady: Promise<unknown> = Promise.resolve();
  private shown?: ViewName;

  constructor(readonly setup: Setup) {
    this.browser = new Browser(setup, this);
  }

  async start(): Promise<void> {
    const { setup, browser } = this;
    restoreTheme();
    if (setup.popup) this.addView("Popup", this.popup.element);
    if (setup.options) this.addView("Options", this.options);
    this.addView("Page", this.tabViews.element);
    this.addView("Log", browser.log.element, browser.log.errorCount);
    const views = [...this.views.values()].map(({ view }) => view);
    const main = element("main", "", ...views, browser.corner);
    document.body.append(this.toolbar(), this.tabViews.strip, main, browser.alarms.element);
    const chosen = sessionStorage.getItem(CHOICE) as ViewName;
    this.show(this.views.has(chosen) ? chosen : setup.popup ? "Popup" : "Page");
    followEdits(this.channel);
    bridgeSocketsWhenEmbedded();
    offerEditorLink((editor) => {
      const page = this.links.connect(editor, (component) => this.showPartOf(component));
      this.links.update();
      return { ...page, setLight };
    });

    // The worker listens before anything can send to it.
    if (setup.background.length) this.workerReady = new Frame(this, "background", document.body).ready;
    await this.workerReady;
    this.tabsChanged();
    if (setup.options) new Frame(this, "options", this.options);
    if (setup.popup) this.popup.open();
  }

  started(): void {
    this.links.update();
  }

  tabsChanged(): void {
    this.tabViews.draw();
    this.browser.action.draw();
  }

  pageOf(tab: Tab): Promise<SamplePage> {
    return this.tabViews.pageOf(tab);
  }

  showOptions(): void {
    if (!this.setup.options) throw new Error("Could not create an options page.");
    this.show("Options");
  }

  private addView(name: ViewName, view: HTMLElement, mark?: HTMLElement): void {
    const choice = button("", () => this.show(name), name, mark);
    choice.setAttribute("role", "tab");
    this.views.set(name, { view, choice });
  }

  private toolbar(): HTMLElement {
    const { browser, setup } = this;
    const icon = button("action", () => this.pressIcon(), picture("", setup.manifest.icons[128]), browser.action.badge);
    icon.title = setup.manifest.name;
    browser.menus.offerOn(icon, ({ x, y }) => ({ x, y, contexts: ["action"], info: {} }));
    const reinstall = iconButton("delete_sweep", "Erase the extension’s storage and start again", () => {
      browser.storage.erase();
      this.channel.restart();
    });
    const choices = element("div", "switch", ...[...this.views.values()].map(({ choice }) => choice));
    choices.setAttribute("role", "tablist");
    return element("header", "", choices, reinstall, icon);
  }

  private pressIcon(): void {
    const { parts, tabs } = this.browser;
    if (!this.setup.popup) parts.emit("action.onClicked", tabs.described(tabs.active));
    else if (this.shown === "Popup") this.popup.open();
    else this.show("Popup");
  }

  private showPartOf(component: string): void {
    const { popup, options, content } = this.setup;
    if (component === popup) this.show("Popup");
    else if (component === options) this.show("Options");
    const script = content.find((one) => one.component === component);
    if (!script) return;
    // One that has no sites could else not be seen while it is designed.
    this.show("Page");
    this.workerReady.then(() => this.pageOf(this.browser.tabs.active)).then((page) => page.runFile(script.file));
  }

  private show(name: ViewName): void {
    if (name === this.shown) return;
    this.shown = name;
    sessionStorage.setItem(CHOICE, name);
    for (const [other, { view, choice }] of this.views) {
      view.classList.toggle("away", other !== name);
      choice.setAttribute("aria-selected", String(other === name));
    }
    this.tabViews.strip.hidden = name === "Options" || name === "Log";
    if (name === "Popup" && this.popup.frame) this.popup.open();
  }
}
