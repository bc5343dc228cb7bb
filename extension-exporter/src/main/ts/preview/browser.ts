import { element } from "soba/preview/elements";
import { Action } from "./chrome/action";
import { Alarms } from "./chrome/alarms";
import { Menus } from "./chrome/menus";
import { carry } from "./chrome/messages";
import { Notifications } from "./chrome/notifications";
import { type Namespace, type Part, Parts } from "./chrome/parts";
import { Permissions } from "./chrome/permissions";
import { ExtensionStorage } from "./chrome/storage";
import { type Tab, Tabs, WINDOW_ID } from "./chrome/tabs";
import { Log } from "./log";
import type { Setup } from "./setup";

interface Injection {
  target: { tabId: number };
  files?: string[];
  css?: string;
  func?: () => unknown;
  args?: unknown[];
}

/** What a sample page lets the browser do to it. */
export interface SamplePage {
  runFile(file: string): void;
  runFunction(source: string, args: unknown[]): unknown;
  addCss(css: string): void;
  removeCss(css: string): void;
}

/** What the browser needs of the window that shows it. */
export interface BrowserWindow {
  tabsChanged(): void;
  pageOf(tab: Tab): Promise<SamplePage>;
  showOptions(): void;
}

/** The stand-in for Chrome that all parts of the extension share. */
export class Browser {
  readonly log = new Log();
  /** Holds notifications and questions. */
  readonly corner = element("div", "corner");
  readonly parts = new Parts(this.log);
  readonly tabs = new Tabs(this.parts, () => this.window.tabsChanged());
  readonly storage = new ExtensionStorage(this.parts);
  readonly action = new Action(this.parts, this.tabs);
  readonly alarms = new Alarms(this.parts);
  readonly menus: Menus;
  private readonly notifications = new Notifications(this.parts, this.corner);
  private readonly permissions: Permissions;

  constructor(
    { manifest }: Setup,
    private readonly window: BrowserWindow,
  ) {
    this.menus = new Menus(this.parts, this.tabs, manifest.icons[128]);
    this.permissions = new Permissions(this.parts, this.corner, manifest);
  }

  /** A content script gets as little as it does in Chrome. */
  namespacesFor(part: Part): Record<string, Namespace> {
    const send = (reaches: (other: Part) => boolean, message: unknown) => {
      const tab = this.tabs.all.find(({ id }) => id === part.tabId);
      return carry(this.parts, part, tab && this.tabs.described(tab), reaches, message);
    };
    const runtime = { sendMessage: (message: unknown) => send(({ context }) => context !== "content", message) };
    const storage = this.storage.for(part);
    if (part.context === "content") return { runtime, storage };
    const sendMessage = async (id: number, message: unknown) => {
      await this.window.pageOf(this.tabs.get(id));
      return send(({ tabId }) => tabId === id, message);
    };
    return {
      runtime: { ...runtime, openOptionsPage: () => this.window.showOptions() },
      storage,
      tabs: { ...this.tabs.for(part), sendMessage },
      windows: { update: () => ({ id: WINDOW_ID, focused: true }) },
      scripting: this.scripting(part),
      action: this.action.for(part),
      alarms: this.alarms.for(part),
      contextMenus: this.menus.namespace,
      notifications: this.notifications.for(part),
      permissions: this.permissions.for(part),
    };
  }

  private scripting(part: Part): Namespace {
    const inPage = (verb: string, act: (page: SamplePage, injection: Injection) => unknown) => {
      return async (injection: Injection) => {
        const tab = this.tabs.get(injection.target.tabId);
        if (tab.url.startsWith("chrome:")) throw new Error("Cannot access a chrome:// URL");
        this.parts.note(part, "tab", `${verb} “${tab.title}”`);
        return act(await this.window.pageOf(tab), injection);
      };
    };
    return {
      executeScript: inPage("Ran a script in", async (page, { files = [], func, args = [] }) => {
        for (const file of files) page.runFile(file);
        return [{ frameId: 0, result: await (func && page.runFunction(String(func), args)) }];
      }),
      insertCSS: inPage("Added CSS to", (page, { css = "" }) => page.addCss(css)),
      removeCSS: inPage("Removed CSS from", (page, { css = "" }) => page.removeCss(css)),
    };
  }
}
