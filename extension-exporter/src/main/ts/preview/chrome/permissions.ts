import { button, element, picture } from "soba/preview/elements";
import type { Setup } from "../setup";
import type { Namespace, Part, Parts } from "./parts";

interface Wanted {
  permissions?: string[];
  origins?: string[];
}

const namesOf = ({ permissions = [], origins = [] }: Wanted) => [...permissions, ...origins];

/** `chrome.permissions`, which asks as the browser would. No other API depends on the answer. */
export class Permissions {
  private readonly granted: Set<string>;

  constructor(
    private readonly parts: Parts,
    private readonly corner: HTMLElement,
    private readonly manifest: Setup["manifest"],
  ) {
    this.granted = new Set(namesOf({ permissions: manifest.permissions, origins: manifest.host_permissions }));
  }

  for(part: Part): Namespace {
    const missing = (wanted: Wanted) => namesOf(wanted).filter((name) => !this.granted.has(name));
    return {
      contains: (wanted: Wanted) => !missing(wanted).length,
      request: async (wanted: Wanted) => {
        const names = missing(wanted);
        if (!names.length) return true;
        const isAllowed = await this.ask(names);
        this.parts.note(part, "permission", `${isAllowed ? "Allowed" : "Denied"} ${names.join(", ")}`);
        if (!isAllowed) return false;
        for (const name of names) this.granted.add(name);
        this.parts.emit("permissions.onAdded", wanted);
        return true;
      },
      remove: (wanted: Wanted) => {
        for (const name of namesOf(wanted)) this.granted.delete(name);
        this.parts.emit("permissions.onRemoved", wanted);
        return true;
      },
    };
  }

  private ask(names: string[]): Promise<boolean> {
    return new Promise((resolve) => {
      const answer = (isAllowed: boolean) => () => {
        card.remove();
        resolve(isAllowed);
      };
      const body = element(
        "div",
        "body",
        element("strong", "", `${this.manifest.name} asks for more permissions`),
        element("p", "", names.join(", ")),
        element("div", "choices", button("plain", answer(false), "Deny"), button("primary", answer(true), "Allow")),
      );
      const card = this.corner.appendChild(element("div", "card", picture("icon", this.manifest.icons[128]), body));
    });
  }
}
