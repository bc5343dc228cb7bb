import type { App } from "soba/engine/app";
import { type Outcome, PlatformNode } from "soba/nodes/platform-node";
import { bytesOf, fileOf, textOf } from "./content";
import type { FileStore } from "./store";

const LARGEST_FILE = 64 << 20;

/** Has an app's file actions happen in the order of their signals, so that a read sees the write before it. */
class Turns {
  private last: Promise<unknown> = Promise.resolve();

  constructor(readonly app: App) {}

  take<T>(action: () => Promise<T>): Promise<T> {
    const result = this.last.then(action);
    this.last = result.catch(() => undefined);
    return result;
  }
}

/** A node that offers a file at an address, which an Image or Video can show. */
export abstract class ShowingNode extends PlatformNode {
  private address?: string;

  /** The address holds until the next one is made. */
  protected addressOf(file?: Blob): string {
    if (this.address) URL.revokeObjectURL(this.address);
    this.address = file && this.hasReceivers("url") && !this.disposed ? URL.createObjectURL(file) : undefined;
    return this.address ?? "";
  }

  protected override stop(): void {
    super.stop();
    this.addressOf();
  }
}

/** The actions on files that desktop and mobile nodes share, under the same port names. */
export abstract class FileNode extends ShowingNode {
  protected abstract store(): FileStore;

  protected async readFile(): Promise<Outcome> {
    const path = this.needed("path", "Path");
    const bytes = await this.inTurn((store) => store.read(path));
    const file = bytes && fileOf(bytes, path);
    const content = bytes && this.hasReceivers("content") ? textOf(bytes) : "";
    return [{ content, file: file ?? null, url: this.addressOf(file), found: !!bytes }, "fetched"];
  }

  protected async writeFile(appends: boolean): Promise<Outcome> {
    const path = this.needed("path", "Path");
    const { content } = this.inputs;
    await this.inTurn(async (store) => {
      const bytes = await bytesOf(content);
      if (bytes.length > LARGEST_FILE) throw new Error(`“${path}” would be larger than the limit of 64 MB.`);
      await store.write(path, bytes, appends);
    });
    return [{}, "saved"];
  }

  protected async deleteFile(): Promise<Outcome> {
    const path = this.needed("path", "Path");
    await this.inTurn((store) => store.remove(path));
    return [{}, "deleted"];
  }

  protected async listFolder(): Promise<Outcome> {
    const folder = this.text("path");
    const found = await this.inTurn((store) => store.list(folder));
    const entries = found
      .sort((one, other) => one.name.localeCompare(other.name, undefined, { numeric: true }))
      .map((entry) => ({
        ...entry,
        path: folder.replace(/([^/\\])$/, "$1/") + entry.name,
        modified: new Date(entry.modified),
      }));
    return [{ entries, count: entries.length }, "listed"];
  }

  private inTurn<T>(action: (store: FileStore) => Promise<T>): Promise<T> {
    const store = this.store();
    return this.app.service(Turns).take(() => action(store));
  }
}
