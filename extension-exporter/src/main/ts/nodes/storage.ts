import { type Outcome, plain } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

abstract class StorageAction extends BrowserNode {
  protected area(): chrome.storage.StorageArea {
    return api("storage")[this.text("storageArea") === "sync" ? "sync" : "local"];
  }

  protected key(): string {
    return this.needed("key", "Key");
  }
}

export class StorageGet extends StorageAction {
  protected override readonly automatic = "get";
  protected override readonly actions = {
    get: async (): Promise<Outcome> => {
      const key = this.key();
      const { defaultValue = null } = this.inputs;
      const stored = await this.area().get(key);
      const found = Object.hasOwn(stored, key);
      return [{ value: found ? stored[key] : defaultValue, found }, "fetched"];
    },
  };

  protected override isReady(): boolean {
    return !!this.text("key");
  }
}

export class StorageSet extends StorageAction {
  protected override readonly actions = {
    set: async (): Promise<Outcome> => {
      await this.area().set({ [this.key()]: plain(this.inputs.value) });
      return [{}, "saved"];
    },
  };
}

export class StorageWatch extends BrowserNode {
  override start(): void {
    this.listen(
      () => api("storage").onChanged,
      (changes, area) => {
        // The worker keeps its own state in the session area.
        if (area !== "local" && area !== "sync") return;
        for (const [changedKey, { oldValue = null, newValue = null }] of Object.entries(changes)) {
          this.announce(() => this.watches(changedKey, area) && [{ changedKey, oldValue, newValue }, "changed"]);
        }
      },
    );
  }

  private watches(key: string, area: string): boolean {
    return this.text("key", key) === key && ["both", area].includes(this.text("storageArea", "both"));
  }
}
