import { padding, text } from "../../dom/css";
import { COLUMN } from "../../dom/layer";
import type { Direction } from "../../dom/layout";
import { surfaceOf } from "../../dom/surface";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import { Instance } from "../../engine/instance";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after } from "../../engine/values";

const META_PORT = /^(description|keywords|robots|og:.+|twitter:.+)$/;

/** An instance that a router shows. */
export class PageInstance extends Instance {
  pageParameters: Values = {};

  setParameters(parameters: Values): void {
    this.pageParameters = parameters;
    for (const inputs of this.find(PageInputs)) {
      for (const name in parameters) inputs.sendChange(`pm-${name}`, parameters[name]);
    }
  }
}

export class PageInputs extends Node {
  override read(port: string): unknown {
    const { owner } = this.scope;
    return owner instanceof PageInstance ? owner.pageParameters[after("pm-", port) ?? ""] : undefined;
  }
}

export class Page extends Visual {
  private metaTags: HTMLElement[] = [];

  protected override direction(): Direction {
    return "column";
  }

  protected view(values: Values): View {
    return {
      tag: "div",
      style: { ...COLUMN, ...padding(values), position: "relative", flex: "1 1", alignSelf: "stretch" },
    };
  }

  protected override paint(): void {
    this.stop();
    const { document } = surfaceOf(this.app);
    for (const port in { ...this.parameters(), ...this.inputs }) {
      const content = META_PORT.test(port) && text(this.get(port));
      if (!content) continue;
      const tag = document.head.appendChild(document.createElement("meta"));
      tag.setAttribute(port.startsWith("og:") ? "property" : "name", port);
      tag.content = content;
      this.metaTags.push(tag);
    }
    const canonical = text(this.get("canonicalUrl"));
    if (canonical) {
      const link = Object.assign(document.createElement("link"), { rel: "canonical", href: canonical });
      this.metaTags.push(document.head.appendChild(link));
    }
    if (this.scope.owner instanceof PageInstance) document.title = text(this.get("title")) ?? document.title;
  }

  protected override stop(): void {
    for (const tag of this.metaTags.splice(0)) tag.remove();
  }
}
