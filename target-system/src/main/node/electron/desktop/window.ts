import { join } from "node:path";
import { BrowserWindow, Menu, type MenuItemConstructorOptions, session, shell, type WebContents } from "electron";
import { ICON, ROOT, settings } from "./settings";
import { isOwn } from "./site";

/** What a page may have without asking anyone. */
const HARMLESS = new Set(["fullscreen", "clipboard-sanitized-write"]);

/** Other schemes would start whichever program is registered for them. */
function openOutside(address: string): void {
  if (/^(https?|mailto):/i.test(address)) shell.openExternal(address).catch(console.error);
}

function confine(page: WebContents): void {
  const stayUnlessOwn = (event: { preventDefault(): void }, address: string) => {
    if (isOwn(address)) return;
    event.preventDefault();
    openOutside(address);
  };
  page.on("will-navigate", stayUnlessOwn);
  page.on("will-attach-webview", (event) => event.preventDefault());
  page.setWindowOpenHandler(({ url }) => {
    openOutside(url);
    return { action: "deny" };
  });
  session.defaultSession.setPermissionRequestHandler((_page, permission, answer) => answer(HARMLESS.has(permission)));
  session.defaultSession.setPermissionCheckHandler((_page, permission) => HARMLESS.has(permission));
}

/** On macOS the standard menus are what makes Quit, Copy and Paste work. */
export function showMenuBar(own: MenuItemConstructorOptions[]): void {
  const menus: MenuItemConstructorOptions[] =
    process.platform === "darwin" ? [{ role: "appMenu" }, ...own, { role: "editMenu" }, { role: "windowMenu" }] : own;
  Menu.setApplicationMenu(menus.length ? Menu.buildFromTemplate(menus) : null);
}

export function openWindow(backend?: string): BrowserWindow {
  showMenuBar([]);
  const window = new BrowserWindow({
    ...settings.window,
    useContentSize: true,
    title: settings.name,
    icon: ICON,
    webPreferences: {
      preload: join(ROOT, "preload.js"),
      additionalArguments: backend ? [`--soba-backend=${backend}`] : [],
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webSecurity: true,
      webviewTag: false,
      // An app in the tray goes on working while its window is hidden.
      backgroundThrottling: !settings.capabilities.tray,
    },
  });
  confine(window.webContents);
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
}
