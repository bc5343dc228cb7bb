import { app, Menu, type MenuItemConstructorOptions, nativeImage, Tray } from "electron";
import type { Item, MenuRequest, TrayRequest } from "../../../ts/electron/bridge";
import type { Page, Provider } from "../desktop/calls";
import { ICON, settings } from "../desktop/settings";
import { siteFile } from "../desktop/site";
import { bringForward, showMenuBar } from "../desktop/window";

const TRAY_ICON_SIZE = process.platform === "linux" ? 32 : 16;
const LINE: MenuItemConstructorOptions = { type: "separator" };

/** A single ampersand would mark an access key. */
const literal = (label: string): string => label.replaceAll("&", "&&");

function entriesOf(page: Page, id: string, items: Item[]): MenuItemConstructorOptions[] {
  return items.map(({ label, shortcut, enabled }) =>
    /^-+$/.test(label)
      ? LINE
      : {
          label: literal(label),
          enabled,
          accelerator: shortcut.replaceAll(" ", "").replace(/\b(ctrl|cmd)\+/i, "CmdOrCtrl+") || undefined,
          click: () => page.tell(id, { kind: "chosen", label }),
        },
  );
}

class Trays {
  private readonly shown = new Map<string, { tray: Tray; keepsRunning: boolean }>();
  private quitting = false;

  constructor(private readonly page: Page) {
    app.on("before-quit", () => {
      this.quitting = true;
    });
    page.window.on("close", (event) => {
      if (this.quitting || ![...this.shown.values()].some(({ keepsRunning }) => keepsRunning)) return;
      event.preventDefault();
      page.window.hide();
    });
  }

  update({ id, icon, tooltip, items, keepsRunning }: TrayRequest): void {
    const { page } = this;
    const picture = nativeImage.createFromPath(icon ? (siteFile(icon) ?? "") : ICON);
    if (picture.isEmpty()) throw new Error(`The tray icon “${icon}” is not a PNG or JPEG file of the project.`);
    const image = picture.resize({ width: TRAY_ICON_SIZE, height: TRAY_ICON_SIZE });
    image.addRepresentation({ scaleFactor: 2, buffer: picture.resize({ width: 2 * TRAY_ICON_SIZE }).toPNG() });

    const tray = this.shown.get(id)?.tray ?? this.add(id, new Tray(image));
    this.shown.set(id, { tray, keepsRunning });
    tray.setImage(image);
    tray.setToolTip(tooltip || settings.name);
    const entries = entriesOf(page, id, items);
    // Some desktops tell of no click on the icon, so the menu must lead back to a hidden window.
    if (keepsRunning) {
      entries.unshift({ label: literal(`Show ${settings.name}`), click: () => bringForward(page.window) });
      entries.push(LINE, { label: "Quit", role: "quit" });
    }
    tray.setContextMenu(entries.length ? Menu.buildFromTemplate(entries) : null);
  }

  private add(id: string, tray: Tray): Tray {
    tray.on("click", () => {
      if (this.shown.get(id)?.keepsRunning) bringForward(this.page.window);
      this.page.tell(id, { kind: "clicked" });
    });
    this.page.hold(id, () => {
      const wasTheWayBack = this.shown.get(id)?.keepsRunning;
      this.shown.delete(id);
      tray.destroy();
      if (wasTheWayBack && !this.page.window.isDestroyed() && !this.page.window.isVisible()) this.page.window.show();
    });
    return tray;
  }
}

export const provide: Provider = (page) => {
  const trays = new Trays(page);
  const bar = new Map<string, MenuRequest>();
  const drawBar = () => {
    const byTitle = new Map<string, MenuItemConstructorOptions[]>();
    for (const { id, title, items } of bar.values()) {
      const above = byTitle.get(title);
      byTitle.set(title, [...(above ? [...above, LINE] : []), ...entriesOf(page, id, items)]);
    }
    showMenuBar([...byTitle].map(([title, submenu]) => ({ label: literal(title), submenu })));
  };
  return {
    tray: async (request) => trays.update(request),
    async menuBar(request) {
      bar.set(request.id, request);
      page.hold(request.id, () => bar.delete(request.id) && drawBar());
      drawBar();
    },
    popupMenu: async ({ id, items }) =>
      Menu.buildFromTemplate(entriesOf(page, id, items)).popup({ window: page.window }),
  };
};
