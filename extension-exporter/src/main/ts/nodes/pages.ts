import { createCollection } from "soba/data/collection";
import { freshId } from "soba/data/model";
import type { Values } from "soba/engine/spec";
import { isObject } from "soba/engine/values";
import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";
import { TabAction } from "./tabs";

abstract class Injection extends TabAction {
  protected async target(): Promise<chrome.scripting.InjectionTarget> {
    return { allFrames: !!this.inputs.allFrames, tabId: await this.tab() };
  }
}

export class InjectScript extends Injection {
  protected override readonly actions = {
    inject: async (): Promise<Outcome> => {
      // The compiler adds the file of the component that `scriptId` names.
      const file = this.text("file");
      if (!file) throw new Error(`There is no content script “${this.text("scriptId")}”.`);
      await api("scripting").executeScript({ files: [file], target: await this.target() });
      return [{}, "injected"];
    },
  };
}

export class InjectCSS extends Injection {
  protected override readonly actions = {
    inject: async (): Promise<Outcome> => {
      await api("scripting").insertCSS({ css: this.text("css"), target: await this.target() });
      return [{}, "injected"];
    },
  };
}

export class PageDOM extends BrowserNode {
  /** Rows keep their ids from one query to the next, so that a Repeater keeps its instances. */
  private readonly rowPrefix = freshId();
  protected override readonly actions = {
    query: async (): Promise<Outcome> => {
      const matches = [...document.querySelectorAll<HTMLElement>(this.text("selector"))];
      const [element = null] = matches;
      const value = element ? this.apply(element) : "";
      const elements = createCollection(matches.map((match, index) => this.rowOf(match, index)));
      return [{ element, elements, count: matches.length, value }, element ? "success" : "notFound"];
    },
  };

  private apply(element: HTMLElement): unknown {
    const action = this.text("action", "get");
    if (action === "setAttribute") element.setAttribute(this.text("attributeName"), this.text("value"));
    if (action.endsWith("Attribute")) return element.getAttribute(this.text("attributeName")) ?? "";
    if (action === "click") element.click();
    const [owner, name] = this.propertyOf(element);
    if (action === "set") owner[name] = this.inputs.value ?? "";
    return owner[name] ?? "";
  }

  /** A property may lie within another, as `style.color` does. */
  private propertyOf(element: HTMLElement): [Values, string] {
    const property = this.text("property", "textContent");
    const path = property.split(".");
    const name = path.pop() as string;
    const owner = path.reduce<unknown>((outer, key) => isObject(outer) && outer[key], element);
    if (!isObject(owner)) throw new Error(`The element has no “${property}”.`);
    return [owner, name];
  }

  private rowOf(element: HTMLElement, index: number): Values {
    const { tagName, textContent, href = "", src = "", value = "" } = element as HTMLElement & Values;
    return { id: `${this.rowPrefix}-${index}`, index, element, tagName, textContent, href, src, value };
  }
}
