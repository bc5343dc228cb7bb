import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

type Properties = Pick<chrome.contextMenus.CreateProperties, "contexts" | "parentId" | "enabled" | "visible"> & {
  title: string;
};

/** The latest attempt to create each item, for its submenu to wait for. */
class Creations {
  readonly byId = new Map<string, Promise<unknown>>();
}

/** Creating is the one call that has no promise form. Resolves with the reason if it fails. */
const create = (id: string, properties: Properties) =>
  new Promise<string | undefined>((resolve) => {
    api("contextMenus").create({ id, ...properties }, () => resolve(api("runtime").lastError?.message));
  });

export class ContextMenu extends BrowserNode {
  private readonly creations = this.app.service(Creations).byId;
  protected override readonly automatic = "create";
  protected override readonly actions = {
    create: async (): Promise<Outcome> => {
      const creation = this.put();
      this.creations.set(this.id(), Promise.allSettled([creation]));
      await creation;
      return [{}, "created"];
    },
  };

  override start(): void {
    super.start();
    this.listen(
      () => api("contextMenus").onClicked,
      ({ menuItemId, selectionText = "", linkUrl = "", srcUrl = "", pageUrl = "" }, tab) => {
        const facts = { selectionText, linkUrl, srcUrl, pageUrl };
        const values = { ...facts, menuInfo: { menuItemId, ...facts }, tabId: tab?.id ?? -1 };
        this.announce(() => menuItemId === this.id() && [values, "clicked"]);
      },
    );
  }

  protected override isReady(): boolean {
    return !!this.text("title");
  }

  private id(): string {
    return this.text("id", this.text("title"));
  }

  /** Items outlive the worker, so one that is there already is brought up to date. */
  private async put(): Promise<void> {
    const id = this.id();
    const contexts = this.list("contexts");
    const properties: Properties = {
      title: this.text("title"),
      contexts: (contexts.length ? contexts : ["page"]) as Properties["contexts"],
      parentId: this.text("parentId") || undefined,
      enabled: this.flag("enabled") ?? true,
      visible: this.flag("visible") ?? true,
    };
    // The parent's node may come later in this update.
    await Promise.resolve();
    if (properties.parentId !== id) await this.creations.get(String(properties.parentId));
    const refusal = await create(id, properties);
    if (refusal === undefined) return;
    await api("contextMenus")
      .update(id, properties)
      .catch(() => Promise.reject(new Error(refusal)));
  }
}
