import { BASE } from "soba/dom/assets";
import { browserHost, start as startApp } from "soba/dom/stage";
import type { App, Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { Channel } from "soba/preview/channel";
import { type Editor, offerEditorLink, type Page } from "soba/preview/editor-link";
import { button, element, glyph, iconButton } from "soba/preview/elements";
import { type LiveApp, runLive } from "soba/preview/live";
import { bridgeSocketsWhenEmbedded } from "soba/preview/sockets";
import { restoreTheme, setLight } from "soba/preview/theme";
import { Choices } from "./controls";

/** What `SimulatorPreview` says of the app. */
export interface Setup {
  name: string;
  icon: string;
}

const CARD_MILLISECONDS = 4000;
const CAPTION_HEIGHT = 24;

/** The front page of a preview that stands for a phone or a desktop. The app runs in a frame of it. */
export abstract class Simulator {
  readonly channel = new Channel();
  protected readonly frame = Object.assign(element("iframe", ""), { sobaSimulator: this, name: "app", title: "App" });
  /** Has the size that the app sees. */
  protected readonly glass = element("div", "glass", this.frame);
  /** Has the size at which that is shown. */
  protected readonly screen = element("div", "screen", this.glass);
  protected readonly stage = element("div", "stage");
  protected readonly caption = element("div", "caption");
  private readonly corner = element("div", "corner");
  private readonly panel = new Choices("soba-simulator-panel", { open: false });
  private readonly asked: Partial<Record<keyof Page, (page: Page) => void>> = {};
  private editor?: Editor;
  private live?: LiveApp;
  private page?: Page;

  /** Hook: lays the device out in the room that there is. */
  protected abstract fit(width: number, height: number): void;

  protected open(what: string, device: HTMLElement, tools: HTMLElement[], groups: HTMLElement[]): void {
    restoreTheme();
    const controls = element("aside", "controls", ...groups);
    const toggle = iconButton("tune", "Simulator settings", () => this.panel.set("open", !this.panel.now.open));
    const showPanel = () => {
      controls.hidden = !this.panel.now.open;
      toggle.setAttribute("aria-pressed", String(this.panel.now.open));
    };
    this.panel.follow(showPanel);
    showPanel();
    const simulated = element("div", "simulated", element("b", "", "Simulated: "), what);
    this.frame.src = `${BASE}soba-device.html`;
    this.stage.append(device, this.caption, this.corner);
    document.body.append(element("header", "", simulated, ...tools, toggle), element("main", "", this.stage, controls));
    this.layOut();
    new ResizeObserver(() => this.layOut()).observe(this.stage);
    bridgeSocketsWhenEmbedded();
    offerEditorLink((editor) => this.link(editor));
  }

  protected layOut(): void {
    this.fit(this.stage.clientWidth, this.stage.clientHeight - CAPTION_HEIGHT);
  }

  /** Gives the app a size, and shows it smaller if it has to. Returns the scale. */
  protected resize(width: number, height: number, roomWidth: number, roomHeight: number): number {
    const scale = Math.max(0.1, Math.min(1, roomWidth / width, roomHeight / height));
    Object.assign(this.glass.style, { width: `${width}px`, height: `${height}px`, transform: `scale(${scale})` });
    Object.assign(this.screen.style, {
      width: `${Math.floor(width * scale)}px`,
      height: `${Math.floor(height * scale)}px`,
    });
    this.caption.textContent = `${width} × ${height}${scale < 1 ? `  ·  ${Math.round(100 * scale)}%` : ""}`;
    return scale;
  }

  /** The frame calls this each time that its app has started. */
  adopt(live: LiveApp): void {
    this.live?.leave();
    this.live = live;
    this.connect();
  }

  /** Shows what the real device would do. One that can be clicked stays until it is closed. Returns its removal. */
  tell(icon: string, title: string, text = "", clicked?: () => void, closed?: () => void): () => void {
    const close = () => {
      if (card.isConnected) closed?.();
      card.remove();
    };
    const body = element("div", "body", element("b", "", title), element("p", "", text));
    const card = element(
      "div",
      clicked ? "card notification" : "card",
      glyph(icon),
      body,
      iconButton("close", "Dismiss", close),
    );
    if (clicked) {
      card.onclick = () => {
        card.remove();
        clicked();
      };
    } else setTimeout(close, CARD_MILLISECONDS);
    this.corner.append(card);
    if (this.corner.childElementCount > 4) this.corner.firstElementChild?.remove();
    return close;
  }

  /** Stands for a dialog of the system. Gives nothing if the designer cancels. */
  ask<T>(title: string, build: (answer: (value: T) => void) => { parts: HTMLElement[]; choices: HTMLElement[] }) {
    return new Promise<T | undefined>((resolve) => {
      const answer = (value?: T) => {
        cover.remove();
        resolve(value);
      };
      const { parts, choices } = build(answer);
      const buttons = element("div", "choices", button("plain", answer, "Cancel"), ...choices);
      const body = element("div", "body", element("b", "", title), ...parts, buttons);
      const cover = element("div", "question", element("div", "card", body));
      this.stage.append(cover);
    });
  }

  private link(editor: Editor): Page {
    this.editor = editor;
    this.connect();
    const keep = (name: keyof Page, request: (page: Page) => void) => {
      this.asked[name] = request;
      if (this.page) request(this.page);
    };
    return {
      select: (component, ids) => keep("select", (page) => page.select(component, ids)),
      setPicking: (picking) => keep("setPicking", (page) => page.setPicking(picking)),
      navigate: (route) => this.page?.navigate(route),
      setLight,
    };
  }

  private connect(): void {
    const page = this.editor && this.live?.link(this.editor);
    this.page = page;
    if (page) for (const request of Object.values(this.asked)) request(page);
  }
}

/**
 * The front page and its frame load the same script. This makes the simulator in the one, and in the other gives it to
 * `run`, together with a function that starts the app.
 */
export function startSimulated<Kind extends Simulator>(
  spec: AppSpec,
  make: (setup: never) => Kind,
  run: (simulator: Kind, launch: (library: Library) => App) => void,
): void {
  const simulator = (frameElement as { sobaSimulator?: Kind } | null)?.sobaSimulator;
  const { setup } = document.documentElement.dataset;
  if (setup) make(JSON.parse(setup) as never);
  else if (!simulator) location.replace("/");
  else {
    run(simulator, (library) => {
      let app: App | undefined;
      simulator.adopt(
        runLive(simulator.channel, (watchers) => {
          app = startApp(spec, library, { ...browserHost, ...watchers });
          return app;
        }),
      );
      return app as App;
    });
  }
}
