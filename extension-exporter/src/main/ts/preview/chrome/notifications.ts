import { button, element, iconButton, picture } from "soba/preview/elements";
import type { Namespace, Part, Parts } from "./parts";

const SHOWN_MILLISECONDS = 20_000;

type Options = chrome.notifications.NotificationOptions;

/** `chrome.notifications`, as cards in a corner. */
export class Notifications {
  private readonly cards = new Map<string, HTMLElement>();

  constructor(
    private readonly parts: Parts,
    private readonly corner: HTMLElement,
  ) {}

  for(part: Part): Namespace {
    return {
      create: (name: string | Options, options = name as Options) => {
        const id = (typeof name === "string" && name) || Math.random().toString(36).slice(2);
        this.parts.note(part, "notification", [options.title, options.message].filter(Boolean).join(": "));
        this.show(id, options);
        return id;
      },
      clear: (id: string) => this.close(id, false),
      getAll: () => Object.fromEntries([...this.cards.keys()].map((id) => [id, true])),
    };
  }

  private show(id: string, { iconUrl, title, message, imageUrl, items = [], progress, ...options }: Options): void {
    const answer = (event: string, ...more: unknown[]) => {
      this.parts.emit(`notifications.${event}`, id, ...more);
      this.close(id, true);
    };
    const buttons = (options.buttons ?? []).map((choice, index) =>
      button("plain", () => answer("onButtonClicked", index), choice.title),
    );
    const body = element(
      "div",
      "body",
      element("strong", "", title),
      element("p", "", message),
      ...items.map((item) => element("p", "", element("b", "", item.title), ` ${item.message}`)),
      !!imageUrl && picture("", imageUrl),
      progress !== undefined && Object.assign(element("progress", ""), { max: 100, value: progress }),
      buttons.length > 0 && element("div", "choices", ...buttons),
    );
    const dismiss = iconButton("close", "Dismiss", () => this.close(id, true));
    const card = element("div", "card notification", !!iconUrl && picture("icon", iconUrl), body, dismiss);
    card.onclick = () => answer("onClicked");
    this.cards.get(id)?.remove();
    this.cards.set(id, this.corner.appendChild(card));
    if (!options.requireInteraction) setTimeout(() => card.isConnected && this.close(id, false), SHOWN_MILLISECONDS);
  }

  private close(id: string, byUser: boolean): boolean {
    this.cards.get(id)?.remove();
    const wasShown = this.cards.delete(id);
    if (wasShown) this.parts.emit("notifications.onClosed", id, byUser);
    return wasShown;
  }
}
