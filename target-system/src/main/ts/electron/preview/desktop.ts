import { assetUrl } from "soba/dom/assets";
import { button, element, iconButton, picture } from "soba/preview/elements";
import { Choices, group, note, numberField, textField } from "../../simulator/controls";
import { type Setup, Simulator } from "../../simulator/simulator";
import type { Capability, TrayRequest, WindowAction, WindowLook, WindowState } from "../bridge";
import { type Command, isPressed, LINE, openMenu, openMenuBelow } from "./menus";

export interface DesktopSetup extends Setup {
  width: number;
  height: number;
  /** What the settings switch off. */
  refused: Capability[];
}

export interface TrayLook extends Omit<TrayRequest, "items"> {
  commands: Command[];
  clicked(): void;
}

const MARGIN = 28;
const TITLE_BAR_HEIGHT = 28;

/** A desktop with the app's window, its menus and its tray icons. */
export class Desktop extends Simulator {
  readonly choices = new Choices("soba-desktop", { output: "Done", exitCode: 0, clipboard: "", maximized: false });
  readonly menus = new Map<string, { title: string; commands: Command[] }>();
  readonly trays = new Map<string, TrayLook>();
  /** The frame sets this. */
  stateChanged: () => void = () => {};
  private readonly look: WindowLook;
  private readonly title = element("span", "title");
  private readonly menuBar = element("div", "menu-bar");
  private readonly tray = element("div", "tray");
  private readonly window: HTMLElement;
  private readonly gone = Object.assign(element("div", "gone"), { hidden: true });
  private readonly clipboardField = textField("Text", this.choices, "clipboard");

  constructor(readonly setup: DesktopSetup) {
    super();
    this.look = { title: setup.name, width: setup.width, height: setup.height };
    const bar = element(
      "div",
      "title-bar",
      picture("", setup.icon),
      this.menuBar,
      this.title,
      iconButton("remove", "Minimise", () => this.act("minimize")),
      iconButton("crop_square", "Fill the preview, or go back to the window’s size", () =>
        this.act(this.choices.now.maximized ? "restore" : "maximize"),
      ),
      iconButton("close", "Close", () =>
        this.act([...this.trays.values()].some((tray) => tray.keepsRunning) ? "hide" : "quit"),
      ),
    );
    this.window = element("div", "window", bar, this.screen);
    this.open(
      "window, tray, dialogs and programs. Files go to a scratch folder",
      this.window,
      [this.tray],
      this.groups(),
    );
    this.stage.insertBefore(this.gone, this.caption.nextSibling);
  }

  get state(): WindowState {
    return {
      isFocused: this.gone.hidden,
      isMaximized: this.choices.now.maximized,
      isFullScreen: !!this.look.fullScreen,
    };
  }

  dress(look: WindowLook): void {
    for (const [name, value] of Object.entries(look))
      if (value !== undefined) Object.assign(this.look, { [name]: value });
    this.layOut();
  }

  act(action: WindowAction): void {
    if (action === "quit") {
      this.frame.src = "about:blank";
      this.trays.clear();
      this.drawMenus();
      this.cover("The app has quit.", "Start Again", () => this.channel.restart());
      return;
    }
    if (action === "hide" || action === "minimize") {
      this.cover(`The window is ${action === "hide" ? "hidden" : "minimised"}.`, "Show", () => this.act("show"));
    } else {
      if (action === "maximize" || (action === "restore" && this.gone.hidden)) {
        this.choices.set("maximized", action === "maximize");
      }
      this.gone.hidden = true;
    }
    this.layOut();
    this.stateChanged();
  }

  copy(text: string): void {
    this.choices.set("clipboard", text);
    (this.clipboardField.querySelector("input") as HTMLInputElement).value = text;
    this.tell("content_copy", "Copied", text.slice(0, 200));
  }

  /** Opens a menu at a point of the app. */
  popUp(commands: Command[], x: number, y: number): void {
    const { left, top, width } = this.screen.getBoundingClientRect();
    const scale = width / this.glass.offsetWidth;
    openMenu(commands, left + x * scale, top + y * scale);
  }

  press(event: KeyboardEvent): void {
    const command = [...this.menus.values()]
      .flatMap(({ commands }) => commands)
      .find(({ shortcut, enabled }) => enabled && shortcut && isPressed(shortcut, event));
    if (!command) return;
    event.preventDefault();
    command.run();
  }

  drawMenus(): void {
    const titles = new Set([...this.menus.values()].map(({ title }) => title));
    this.menuBar.replaceChildren(
      ...[...titles].map((title) => {
        const parts = [...this.menus.values()].filter((menu) => menu.title === title);
        const commands = parts.flatMap((menu) => [LINE, ...menu.commands]).slice(1);
        const opener = button("", () => openMenuBelow(opener, commands), title);
        return opener;
      }),
    );
    this.tray.replaceChildren(...[...this.trays.values()].map((tray) => this.trayIcon(tray)));
  }

  protected fit(roomWidth: number, roomHeight: number): void {
    const { title = "", width = 0, height = 0, fullScreen } = this.look;
    const fills = this.choices.now.maximized || !!fullScreen;
    this.title.textContent = title;
    this.window.classList.toggle("maximized", fills);
    const below = roomHeight - TITLE_BAR_HEIGHT;
    if (fills) this.resize(roomWidth, below, roomWidth, below);
    else this.resize(Math.round(width), Math.round(height), roomWidth - MARGIN, below - MARGIN);
  }

  private trayIcon({ icon, tooltip, commands, keepsRunning, clicked }: TrayLook): HTMLElement {
    const { name } = this.setup;
    const own = (label: string, action: WindowAction): Command => ({
      label,
      shortcut: "",
      enabled: true,
      run: () => this.act(action),
    });
    const all = keepsRunning ? [own(`Show ${name}`, "show"), ...commands, LINE, own("Quit", "quit")] : commands;
    const press = () => {
      clicked();
      if (all.length) openMenuBelow(shown, all);
    };
    const shown = button("icon-button", press, picture("", icon ? assetUrl(icon) : this.setup.icon));
    shown.title = tooltip || name;
    shown.setAttribute("aria-label", "Tray icon");
    return shown;
  }

  private cover(text: string, verb: string, action: () => void): void {
    this.gone.replaceChildren(text, button("primary", action, verb));
    this.gone.hidden = false;
  }

  private groups(): HTMLElement[] {
    const { choices } = this;
    return [
      group(
        "Files",
        note("The file nodes work on real files in a scratch folder, which the folder button above the preview shows."),
      ),
      group(
        "Run Process",
        note("No program is run here. Each one answers with this."),
        textField("Output", choices, "output"),
        numberField("Exit code", choices, "exitCode", [0, 255]),
      ),
      group("Clipboard", note("The app has a clipboard of its own here."), this.clipboardField),
    ];
  }
}
