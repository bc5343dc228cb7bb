import type { Namespace, Part, Parts } from "./parts";

export const WINDOW_ID = 1;

const SAMPLES = [
  { title: "Soba, from field to bowl", url: "https://journal.example.com/soba" },
  { title: "A slow weekend in Nagano", url: "https://travel.example.org/nagano" },
  { title: "Cooking with buckwheat", url: "https://recipes.example.net/buckwheat" },
  { title: "The last stone mills", url: "https://journal.example.com/mills" },
  { title: "Kitchen radio: noodle hour", url: "https://radio.example.org/live", audible: true },
];
const COLORS = ["#d9662e", "#2f8f6b", "#3f7de0", "#a256d6", "#d14d72"];

export interface Tab {
  id: number;
  url: string;
  title: string;
  favIconUrl: string;
  pinned: boolean;
  audible: boolean;
  muted: boolean;
}

type Changes = Partial<Tab> & { active?: boolean; index?: number };

/** In a pattern of `tabs.query`, `*.` also stands for no subdomain at all. */
function matches(pattern: string, text: string): boolean {
  const parts = pattern.replace("<all_urls>", "*").replace(/[.+?^$|()[\]{}\\]/g, "\\$&");
  return new RegExp(`^${parts.replaceAll("*", ".*").replace("://.*\\.", "://(.*\\.)?")}$`).test(text);
}

function pageAt(address: string): Pick<Tab, "url" | "title" | "favIconUrl"> {
  const { href: url, hostname } = new URL(address, location.href);
  const color = COLORS[hostname.length % COLORS.length];
  const letter = /[a-z\d]/.exec(hostname.replace(/^www\./, ""))?.[0].toUpperCase() ?? "";
  const icon = `<svg xmlns="http://www.w3.org/2000/svg" width="32" height="32" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="${color}"/><text x="8" y="11.7" fill="#fff" font-family="sans-serif" font-weight="bold" font-size="10" text-anchor="middle">${letter}</text></svg>`;
  const title = SAMPLES.find((sample) => sample.url === url)?.title ?? (hostname === "newtab" ? "New Tab" : hostname);
  return { url, title: title || url, favIconUrl: `data:image/svg+xml,${encodeURIComponent(icon)}` };
}

/** `chrome.tabs`, on one window of sample tabs. */
export class Tabs {
  private nextId = 1;
  all: Tab[] = SAMPLES.map(({ url, audible }) => this.made(url, audible));
  active = this.all[0];

  constructor(
    private readonly parts: Parts,
    private readonly changed: () => void,
  ) {}

  for(part: Part): Namespace {
    const noted = (tab: Tab, verb: string) => {
      this.parts.note(part, "tab", `${verb} “${tab.title}”`);
      return this.described(tab);
    };
    return {
      get: (id: number) => this.described(this.get(id)),
      query: (query: chrome.tabs.QueryInfo) => this.query(query),
      create: (changes: Changes) => noted(this.create(changes), "Opened"),
      update: (id: number | Changes, changes = id as Changes) =>
        noted(this.update(typeof id === "number" ? this.get(id) : this.active, changes), "Updated"),
      remove: (ids: number | number[]) => {
        for (const tab of [ids].flat().map((id) => this.get(id))) {
          noted(tab, "Closed");
          this.close(tab);
        }
      },
    };
  }

  get(id: number): Tab {
    const found = this.all.find((tab) => tab.id === id);
    if (!found) throw new Error(`No tab with id: ${id}.`);
    return found;
  }

  described(tab: Tab) {
    const { muted, ...facts } = tab;
    const place = { windowId: WINDOW_ID, index: this.all.indexOf(tab), active: tab === this.active };
    return { ...facts, ...place, mutedInfo: { muted }, incognito: false, status: "complete" };
  }

  create({ url = "chrome://newtab/", active = true, pinned = false, index = this.all.length }: Changes): Tab {
    const tab = { ...this.made(url), pinned };
    this.all.splice(index, 0, tab);
    this.parts.emit("tabs.onCreated", this.described(tab));
    return this.update(tab, { url, active });
  }

  update(tab: Tab, { url, active, pinned = tab.pinned, muted = tab.muted }: Changes): Tab {
    const change = {
      ...(url !== undefined && { ...pageAt(url), status: "complete" }),
      ...(pinned !== tab.pinned && { pinned }),
      ...(muted !== tab.muted && { mutedInfo: { muted } }),
    };
    Object.assign(tab, { pinned, muted }, url !== undefined && { ...pageAt(url), audible: false });
    this.all.sort((first, second) => Number(second.pinned) - Number(first.pinned));
    if (active && tab !== this.active) {
      this.active = tab;
      this.parts.emit("tabs.onActivated", { tabId: tab.id, windowId: WINDOW_ID });
    }
    if (Object.keys(change).length) this.parts.emit("tabs.onUpdated", tab.id, change, this.described(tab));
    this.changed();
    return tab;
  }

  /** The window never closes, so its last tab gives way to an empty one. */
  close(tab: Tab): void {
    const index = this.all.indexOf(tab);
    this.all.splice(index, 1);
    this.parts.emit("tabs.onRemoved", tab.id, { windowId: WINDOW_ID, isWindowClosing: false });
    const next = this.all[index] ?? this.all.at(-1);
    if (next) this.update(next, { active: tab === this.active });
    else this.create({});
  }

  private made(url: string, audible = false): Tab {
    return { id: this.nextId++, ...pageAt(url), pinned: false, audible, muted: false };
  }

  private query({ url, title = "*", ...flags }: chrome.tabs.QueryInfo) {
    const patterns = [url ?? "<all_urls>"].flat();
    const invalid = patterns.find((pattern) => !/^(<all_urls>$|[\w*-]+:\/\/[^/]*\/)/.test(pattern));
    if (invalid !== undefined) throw new Error(`Invalid url pattern '${invalid}'`);
    return this.all
      .filter((tab) => matches(title, tab.title) && patterns.some((pattern) => matches(pattern, tab.url)))
      .filter(({ muted }) => (flags.muted ?? muted) === muted)
      .map((tab) => this.described(tab))
      .filter((tab) =>
        (["active", "pinned", "audible", "index"] as const).every((flag) => (flags[flag] ?? tab[flag]) === tab[flag]),
      );
  }
}
