import { type Outcome, PlatformNode, plain } from "soba/nodes/platform-node";
import { FileNode } from "../../files/file-node";
import type { FileStore } from "../../files/store";
import { device } from "../devices";

export class Filesystem extends FileNode {
  protected override readonly actions = {
    read: () => this.readFile(),
    write: () => this.writeFile(false),
    append: () => this.writeFile(true),
    delete: () => this.deleteFile(),
    list: () => this.listFolder(),
  };

  override start(): void {
    const gives = (...outputs: string[]) => outputs.some((port) => this.hasReceivers(port));
    if (gives("entries", "count", "listed")) this.automatic = "list";
    else if (gives("content", "file", "url", "found", "fetched")) this.automatic = "read";
    super.start();
  }

  protected override isReady(): boolean {
    if (this.automatic === "read") return !!this.text("path");
    return this.inputs.path !== undefined || !this.isWired("path");
  }

  protected store(): FileStore {
    if (this.text("path").split(/[/\\]/).includes("..")) {
      throw new Error(`“${this.text("path")}” leads out of the app's folder.`);
    }
    return device(this.app, "keeping").files(this.text("folder") === "cache" ? "cache" : "data");
  }
}

/** Other code may have stored plain text under the key. */
function storedValue(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

export class Preferences extends PlatformNode {
  protected override readonly automatic = "get";
  protected override readonly actions = {
    get: async (): Promise<Outcome> => {
      const { defaultValue = null } = this.inputs;
      const text = await device(this.app, "keeping").get(this.needed("key", "Key"));
      return [{ value: text === null ? defaultValue : storedValue(text), found: text !== null }, "fetched"];
    },
    set: async (): Promise<Outcome> => {
      const value = plain(this.inputs.value);
      await device(this.app, "keeping").set(this.needed("key", "Key"), JSON.stringify(value));
      return [{ value, found: true }, "saved"];
    },
    remove: async (): Promise<Outcome> => {
      await device(this.app, "keeping").set(this.needed("key", "Key"), null);
      return [{ value: this.inputs.defaultValue ?? null, found: false }, "removed"];
    },
  };

  /** A new value to store is no reason to read the old one again. */
  protected override receive(port: string): void {
    if (port !== "value") super.receive(port);
  }

  protected override isReady(): boolean {
    return !!this.text("key");
  }
}
