import { Node } from "../../engine/node";

export class ExternalLink extends Node {
  protected override trigger(port: string): void {
    if (port === "do") this.defer(this.follow);
  }

  private follow(): void {
    const { link, openInNewTab = true } = this.inputs;
    if (!link) return;
    const url = new URL(String(link), location.href);
    // A link can come from data, and data must not become code.
    if (url.protocol === "javascript:") throw new Error("A link cannot run a script.");
    window.open(url, openInNewTab ? "_blank" : "_self", "noopener");
  }
}
