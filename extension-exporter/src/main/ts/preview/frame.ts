import { BASE } from "soba/dom/assets";
import type { Channel } from "soba/preview/channel";
import { element } from "soba/preview/elements";
import type { LiveApp } from "soba/preview/live";
import type { Browser, SamplePage } from "./browser";
import type { Part } from "./chrome/parts";
import type { Tab } from "./chrome/tabs";
import type { Context, Setup } from "./setup";

/** What all frames share. */
export interface Surroundings {
  readonly setup: Setup;
  readonly browser: Browser;
  readonly channel: Channel;
  started(frame: Frame): void;
}

export interface FrameElement extends HTMLIFrameElement {
  sobaFrame?: Frame;
}

/** One part of the extension, as the page around it holds it. Its script, in context.ts, finds this on its element. */
export class Frame implements Part {
  readonly element: FrameElement = Object.assign(element("iframe", ""), { sobaFrame: this });
  readonly url: string;
  readonly tabId?: number;
  /** What scripts in the frame see in place of the real globals of these names. */
  readonly globals: { location?: URL };
  readonly apps: LiveApp[] = [];
  /** Resolves when the part runs. Only a tab has a sample page. */
  readonly ready: Promise<SamplePage | undefined>;
  dispatch: Part["dispatch"] = () => [];
  announceReady!: (page?: SamplePage) => void;

  constructor(
    readonly around: Surroundings,
    readonly context: Context,
    holder: HTMLElement,
    readonly tab?: Tab,
  ) {
    this.element.src = `${BASE}soba-${context}.html`;
    this.element.name = this.element.title = context;
    this.url = tab?.url ?? this.element.src;
    this.tabId = tab?.id;
    this.globals = tab ? { location: new URL(tab.url) } : {};
    this.ready = new Promise((resolve) => {
      this.announceReady = resolve;
    });
    around.browser.parts.all.add(this);
    holder.append(this.element);
  }

  adopt(app: LiveApp): void {
    this.apps.push(app);
    this.around.started(this);
  }

  /** Lets go of what ran in the frame, whose document is going. */
  release(): void {
    this.dispatch = () => [];
    for (const app of this.apps.splice(0)) app.leave();
  }

  close(): void {
    this.release();
    this.around.browser.parts.all.delete(this);
    this.element.remove();
    this.announceReady();
  }
}
