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
  /** Held on to, since Safari tells nothing to an input that was collected while its dialog was open. */
  private field?: HTMLInputElement;

  protected override trigger(port: string): void {
    if (port === "open") this.defer(this.open);
  }

  private open(): void {
    const { acceptedFileTypes = "", capture } = this.inputs;
    // A new input each time, so that choosing the same file again counts as a change.
    this.field = Object.assign(document.createElement("input"), { type: "file", accept: acceptedFileTypes });
    if (capture) this.field.setAttribute("capture", String(capture));
    this.field.onchange = () => this.announce(this.field?.files?.[0]);
    this.field.click();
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
