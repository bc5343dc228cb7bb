import type { Outcome } from "soba/nodes/platform-node";
import { endingsIn, fileOf, nameOf } from "../../files/content";
import { FileNode, ShowingNode } from "../../files/file-node";
import type { FileStore } from "../../files/store";
import type { DesktopEvent, DialogRequest } from "../bridge";
import { DesktopNode, desktop } from "./desktop";

const DISK: FileStore = {
  read: (path) => desktop("readFile")({ path }),
  write: (path, bytes, appends) => desktop("writeFile")({ path, bytes, appends }),
  remove: (path) => desktop("deleteFile")({ path }),
  list: (path) => desktop("listDirectory")({ path }),
};

abstract class DiskNode extends FileNode {
  protected store(): FileStore {
    return DISK;
  }
}

export class ReadFile extends DiskNode {
  protected override readonly automatic = "read";
  protected override readonly actions = { read: () => this.readFile() };

  protected override isReady(): boolean {
    return !!this.text("path");
  }
}

export class WriteFile extends DiskNode {
  protected override readonly actions = {
    write: () => this.writeFile(false),
    append: () => this.writeFile(true),
    delete: () => this.deleteFile(),
  };
}

export class ListDirectory extends DiskNode {
  protected override readonly automatic = "list";
  protected override readonly actions = { list: () => this.listFolder() };

  protected override isReady(): boolean {
    return this.inputs.path !== undefined || !this.isWired("path");
  }
}

export class WatchDirectory extends DesktopNode {
  protected override readonly automatic = "watch";
  protected override readonly actions = {
    watch: async (): Promise<Outcome> => {
      if (this.flag("enabled") === false) this.release();
      else await desktop("watchDirectory")({ id: this.id, path: this.text("path") });
      return [{}];
    },
  };

  protected override hear(event: DesktopEvent): void {
    if (event.kind !== "changed") return;
    const changedPath = this.text("path").replace(/([^/\\])$/, "$1/") + event.name;
    this.announce(() => [{ changedName: event.name, changedPath }, "changed"]);
  }
}

export class FileDialog extends ShowingNode {
  protected override readonly actions = {
    open: async (): Promise<Outcome> => {
      const mode = this.text("mode", "open") as DialogRequest["mode"];
      const path = await desktop("fileDialog")({
        mode,
        title: this.text("title"),
        defaultName: this.text("defaultName"),
        endings: endingsIn(this.text("acceptedFileTypes")),
      });
      if (!path) return [{}, "cancelled"];
      const isRead = mode === "open" && ["file", "url", "sizeInBytes", "type"].some((port) => this.hasReceivers(port));
      const bytes = isRead ? await DISK.read(path) : undefined;
      const file = bytes && fileOf(bytes, path);
      const details = { file, url: this.addressOf(file), sizeInBytes: file?.size, type: file?.type };
      return [{ path, name: nameOf(path), ...details }, "success"];
    },
  };
}
