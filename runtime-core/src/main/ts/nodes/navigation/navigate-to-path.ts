import { surfaceOf } from "../../dom/surface";
import type { App } from "../../engine/app";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";
import { address, decode, segments } from "./address";

/** Goes to an address within the app, which every router and stack then follows. */
export function goToPath(app: App, target: string, query: Values, inNewTab = false): void {
  const [path, search] = target.replace(/^\/?#/, "").split("?");
  const url = address(app, segments(path).map(decode), {
    ...Object.fromEntries(new URLSearchParams(search)),
    ...query,
  });
  if (inNewTab) {
    window.open(url, "_blank");
  } else {
    const { addressBar } = surfaceOf(app);
    addressBar.history.pushState(null, "", url);
    addressBar.dispatchEvent(new PopStateEvent("popstate"));
  }
}

export class NavigateToPath extends Node {
  protected override trigger(port: string): void {
    if (port === "navigate") this.defer(this.navigate);
  }

  private navigate(): void {
    const { app, inputs } = this;
    if (inputs.path === undefined) return;
    // A value may hold several segments, but cannot start a query.
    const filled = (name: string) => String(inputs[`p-${name}`] ?? "").replaceAll("?", "%3F");
    const path = String(inputs.path).replace(/\{(\w+)\}/g, (_, name) => filled(name));
    goToPath(app, path, prefixed("q-", inputs), !!inputs.openInNewTab);
  }
}
