import { type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent, ipcMain } from "electron";
import type { Capabilities, Capability, DesktopEvent } from "../../../ts/electron/bridge";
import { settings } from "./settings";
import { isOwn } from "./site";

export type Answer = { value: unknown } | { error: string };

/** The page, as a capability sees it. */
export class Page {
  private readonly endings = new Map<string, () => void>();

  constructor(readonly window: BrowserWindow) {}

  tell(id: string, event: DesktopEvent): void {
    if (!this.window.isDestroyed()) this.window.webContents.send("soba:event", id, event);
  }

  /** Says how to end what runs under an id. */
  hold(id: string, end: () => void): void {
    this.endings.set(id, end);
  }

  release(id: string): void {
    const end = this.endings.get(id);
    this.endings.delete(id);
    end?.();
  }

  releaseAll(): void {
    for (const id of [...this.endings.keys()]) this.release(id);
  }
}

/** What each file in `capabilities` exports as `provide`. */
export type Provider = (page: Page) => Partial<Capabilities>;

/** Checks each call again, since a page that runs foreign code could get past the preload. */
export function answerCalls(window: BrowserWindow): void {
  const page = new Page(window);
  const { webContents } = window;
  const provided: Partial<Capabilities> = {};
  for (const file of new Set(Object.values(settings.capabilities))) {
    const provide: Provider = require(`../capabilities/${file}`).provide;
    Object.assign(provided, provide(page));
  }
  const isFromApp = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === webContents && !!senderFrame && !senderFrame.parent && isOwn(senderFrame.url);

  ipcMain.handle("soba:call", async (event, name: Capability, request: unknown): Promise<Answer> => {
    const capability = isFromApp(event) && Object.hasOwn(settings.capabilities, name) && provided[name];
    if (!capability) return { error: `The app may not use “${name}”.` };
    try {
      return { value: await capability(request as never) };
    } catch (error) {
      return { error: (error as Error).message };
    }
  });
  ipcMain.on("soba:release", (event, id: string) => isFromApp(event) && page.release(id));
  webContents.on("did-navigate", () => page.releaseAll());
  window.on("closed", () => page.releaseAll());
}
