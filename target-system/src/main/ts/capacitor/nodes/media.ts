import { type Outcome, PlatformNode } from "soba/nodes/platform-node";
import { ShowingNode } from "../../files/file-node";
import { device, type Shot } from "../devices";

export class Camera extends ShowingNode {
  protected override readonly actions = {
    take: () => this.capture(this.text("direction") === "front" ? "front" : "rear"),
    choose: () => this.capture("library"),
  };

  private async capture(source: Shot["source"]): Promise<Outcome> {
    const file = await device(this.app, "media").photo({
      source,
      quality: Math.min(100, Math.max(1, Math.round(Number(this.inputs.quality) || 85))),
      maxSize: Math.max(0, Math.round(Number(this.inputs.maxSize) || 0)),
      saveToGallery: !!this.flag("saveToGallery"),
    });
    return file ? [{ file, url: this.addressOf(file) }, "captured"] : [{}, "cancelled"];
  }
}

export class FilePicker extends ShowingNode {
  protected override readonly actions = {
    open: async (): Promise<Outcome> => {
      const picked = await device(this.app, "media").pickFile(this.text("acceptedFileTypes"));
      if (!picked) return [{}, "cancelled"];
      const { name, path, size, type } = picked;
      const file = this.hasReceivers("file") || this.hasReceivers("url") ? await picked.content() : undefined;
      return [{ file, url: this.addressOf(file), name, path, sizeInBytes: size, type }, "success"];
    },
  };
}

export class Share extends PlatformNode {
  protected override readonly actions = {
    share: async (): Promise<Outcome> => {
      const file = this.inputs.file instanceof File ? this.inputs.file : undefined;
      const shared = { title: this.text("title"), text: this.text("text"), url: this.text("url"), file };
      if (!shared.text && !shared.url && !file) throw new Error("There is no Text, URL or File to share.");
      return [{}, (await device(this.app, "media").share(shared)) ? "shared" : "cancelled"];
    },
  };
}
