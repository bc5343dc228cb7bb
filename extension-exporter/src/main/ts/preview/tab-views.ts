import { element, glyph, iconButton, picture } from "soba/preview/elements";
import type { SamplePage } from "./browser";
import type { Tab, Tabs } from "./chrome/tabs";
import { Frame, type Surroundings } from "./frame";

function tabOf(tab: Tab, tabs: Tabs): HTMLElement {
  const drawn = element(
    "div",
    "tab",
    picture("", tab.favIconUrl),
    !tab.pinned && element("span", "title", tab.title),
    tab.muted && glyph("volume_off"),
    !tab.pinned && iconButton("close", `Close ${tab.title}`, () => tabs.close(tab)),
  );
  drawn.classList.toggle("active", tab === tabs.active);
  drawn.classList.toggle("pinned", tab.pinned);
  drawn.title = `${tab.title}\n${tab.url}`;
  drawn.onclick = () => tabs.update(tab, { active: true });
  return drawn;
}

/** The strip of tabs, and their pages. A page loads when it is first shown or spoken to. */
export class TabViews {
  readonly strip = element("nav", "tabs");
  readonly element = element("section", "page");
  readonly frames = new Map<Tab, Frame>();

  constructor(private readonly around: Surroundings) {}

  draw(): void {
    const { tabs } = this.around.browser;
    const add = iconButton("add", "New tab", () => tabs.create({}));
    this.strip.replaceChildren(...tabs.all.map((tab) => tabOf(tab, tabs)), add);
    for (const [tab, frame] of this.frames) {
      if (tabs.all.includes(tab) && tab.url === frame.url) continue;
      frame.close();
      this.frames.delete(tab);
    }
    const active = this.frameOf(tabs.active);
    for (const frame of this.frames.values()) frame.element.classList.toggle("away", frame !== active);
  }

  async pageOf(tab: Tab): Promise<SamplePage> {
    const frame = this.frameOf(tab);
    frame.element.classList.toggle("away", tab !== this.around.browser.tabs.active);
    const page = await frame.ready;
    if (!page) throw new Error("The tab was closed.");
    return page;
  }

  private frameOf(tab: Tab): Frame {
    const frame = this.frames.get(tab) ?? new Frame(this.around, "content", this.element, tab);
    this.frames.set(tab, frame);
    return frame;
  }
}
