import { chooseFile } from "../dom/choose-file";
import { Node } from "../engine/node";

export class ScreenResolution extends Node {
  private readonly measure = (): void => {
    this.sendChange("width", innerWidth);
    this.sendChange("height", innerHeight);
    this.sendChange("aspectRatio", innerWidth / innerHeight);
  };

  override start(): void {
    addEventListener("resize", this.measure);
    this.measure();
  }

  protected override stop(): void {
    removeEventListener("resize", this.measure);
  }
}

export class FilePicker extends Node {
  protected override trigger(port: string): void {
    if (port === "open") this.defer(this.open);
  }

  private open(): void {
    const { acceptedFileTypes = "", capture } = this.inputs;
    chooseFile(String(acceptedFileTypes), capture ? String(capture) : undefined).then((file) => this.announce(file));
  }

  /** Only a desktop shell tells a file's path. */
  private announce(file?: File & { path?: string }): void {
    if (!file) return;
    this.send("file", file);
    this.send("path", file.path);
    this.send("name", file.name);
    this.send("sizeInBytes", file.size);
    this.send("type", file.type);
    this.pulse("success");
  }
}
