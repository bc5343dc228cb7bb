import { createCollection } from "soba/data/collection";
import type { Values } from "soba/engine/spec";
import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

async function activeTab(): Promise<chrome.tabs.Tab> {
  const [tab] = await api("tabs").query({ active: true, currentWindow: true });
  if (!tab) throw new Error("No tab is active.");
  return tab;
}

/** Chrome leaves out the texts that the extension may not read. */
function factsOf(tab: chrome.tabs.Tab): Values {
  const { id: tabId, windowId, title = "", favIconUrl = "", incognito, pinned } = tab;
  return { tabId, windowId, url: tab.url || tab.pendingUrl || "", title, favIconUrl, incognito, pinned };
}

function rowOf(tab: chrome.tabs.Tab): Values {
  const { id, index, active, audible = false, status } = tab;
  return { ...factsOf(tab), id, index, active, audible, status, muted: !!tab.mutedInfo?.muted };
}

/** A node that acts on the tab at its input, or else on the active one. */
export abstract class TabAction extends BrowserNode {
  protected async tab(): Promise<number> {
    return this.chosen("tabId") ?? ((await activeTab()).id as number);
  }
}

export class GetActiveTab extends BrowserNode {
  protected override readonly automatic = "get";
  protected override readonly actions = {
    get: async (): Promise<Outcome> => [factsOf(await activeTab()), "fetched"],
  };
}

export class QueryTabs extends BrowserNode {
  protected override readonly automatic = "query";
  protected override readonly actions = {
    query: async (): Promise<Outcome> => {
      // A switch that is off does not filter.
      const only = (port: string) => this.flag(port) || undefined;
      const tabs = await api("tabs").query({
        url: this.text("url") || undefined,
        title: this.text("title") || undefined,
        currentWindow: only("currentWindow"),
        active: only("active"),
        pinned: only("pinned"),
        audible: only("audible"),
      });
      return [{ tabs: createCollection(tabs.map(rowOf)), count: tabs.length }, "fetched"];
    },
  };
}

export class CreateTab extends BrowserNode {
  protected override readonly actions = {
    create: async (): Promise<Outcome> => {
      const tab = await api("tabs").create({
        url: this.text("url") || undefined,
        active: this.flag("active"),
        pinned: this.flag("pinned"),
        index: this.chosen("index"),
        windowId: this.chosen("windowId"),
      });
      return [{ tabId: tab.id }, "created"];
    },
  };
}

export class UpdateTab extends TabAction {
  protected override readonly actions = {
    update: async (): Promise<Outcome> => {
      const changes = {
        url: this.text("url") || undefined,
        active: this.flag("active"),
        pinned: this.flag("pinned"),
        muted: this.flag("muted"),
      };
      const tab = await api("tabs").update(await this.tab(), changes);
      // A tab that is active in a window behind the others would not be seen.
      if (changes.active && tab) await globalThis.chrome.windows?.update(tab.windowId, { focused: true });
      return [{}, "updated"];
    },
  };
}

export class CloseTab extends TabAction {
  protected override readonly actions = {
    close: async (): Promise<Outcome> => {
      await api("tabs").remove(await this.tab());
      return [{}, "closed"];
    },
  };
}

export class TabEvents extends BrowserNode {
  /** Each listener wakes the worker, so there is one only for the events in use. */
  override start(): void {
    const uses = (...ports: string[]) => ports.some((port) => this.hasReceivers(port));
    if (uses("onCreated", "createdTabId")) {
      this.listen(
        () => api("tabs").onCreated,
        (tab) => this.announce(() => [{ createdTabId: tab.id }, "onCreated"]),
      );
    }
    if (uses("onUpdated", "updatedTabId", "updatedUrl", "updatedTitle", "updatedStatus")) {
      this.listen(
        () => api("tabs").onUpdated,
        (updatedTabId, _, { url = "", title = "", status }) =>
          this.announce(() => [
            { updatedTabId, updatedUrl: url, updatedTitle: title, updatedStatus: status },
            "onUpdated",
          ]),
      );
    }
    if (uses("onActivated", "activatedTabId")) {
      this.listen(
        () => api("tabs").onActivated,
        ({ tabId }) => this.announce(() => [{ activatedTabId: tabId }, "onActivated"]),
      );
    }
    if (uses("onRemoved", "removedTabId")) {
      this.listen(
        () => api("tabs").onRemoved,
        (removedTabId) => this.announce(() => [{ removedTabId }, "onRemoved"]),
      );
    }
  }
}
