import { element } from "soba/preview/elements";
import type { Namespace, Part, Parts } from "./parts";
import type { Tabs } from "./tabs";

interface Details {
  tabId?: number;
  text?: string;
  color?: string | number[];
}

type Look = Partial<Record<"text" | "background" | "color", string>>;

/** `chrome.action`: the badge on the toolbar icon. */
export class Action {
  readonly badge = element("span", "badge");
  /** By tab. The one without an id holds for all. */
  private readonly looks = new Map<number | undefined, Look>();

  constructor(
    private readonly parts: Parts,
    private readonly tabs: Tabs,
  ) {}

  for(part: Part): Namespace {
    const paint =
      (key: keyof Look) =>
      ({ tabId, color = "" }: Details) => {
        const css = Array.isArray(color) ? `rgb(${color.slice(0, 3)})` : color;
        if (!CSS.supports("color", css)) throw new Error("The color specification could not be parsed.");
        this.set(tabId, { [key]: css });
      };
    return {
      setBadgeText: ({ tabId, text = "" }: Details) => {
        const before = this.lookOf(tabId).text ?? "";
        this.set(tabId, { text });
        if (text !== before) this.parts.note(part, "badge", text ? `Badge shows “${text}”` : "Badge cleared");
      },
      getBadgeText: ({ tabId }: Details) => this.lookOf(tabId).text ?? "",
      setBadgeBackgroundColor: paint("background"),
      setBadgeTextColor: paint("color"),
    };
  }

  draw(): void {
    const { text = "", background = "", color = "" } = this.lookOf(this.tabs.active.id);
    this.badge.textContent = text;
    Object.assign(this.badge.style, { background, color });
  }

  private lookOf(tabId?: number): Look {
    return { ...this.looks.get(undefined), ...this.looks.get(tabId) };
  }

  private set(tabId: number | undefined, look: Look): void {
    const key = tabId === undefined ? tabId : this.tabs.get(tabId).id;
    this.looks.set(key, { ...this.looks.get(key), ...look });
    this.draw();
  }
}
