import { app, type BrowserWindow } from "electron";
import type { WindowAction, WindowLook, WindowState } from "../../../ts/electron/bridge";
import type { Provider } from "../desktop/calls";
import { bringForward } from "../desktop/window";

const ACTIONS: Record<WindowAction, (window: BrowserWindow) => void> = {
  show: bringForward,
  hide: (window) => window.hide(),
  minimize: (window) => window.minimize(),
  maximize: (window) => window.maximize(),
  restore: (window) => (window.isMinimized() ? window.restore() : window.unmaximize()),
  quit: () => setImmediate(() => app.quit()),
};

const stateOf = (window: BrowserWindow): WindowState => ({
  isFocused: window.isFocused(),
  isMaximized: window.isMaximized(),
  isFullScreen: window.isFullScreen(),
});

function dress(window: BrowserWindow, { title, width, height, alwaysOnTop, fullScreen }: WindowLook): void {
  if (title !== undefined) window.setTitle(title);
  if (width || height) {
    const [oldWidth, oldHeight] = window.getContentSize();
    window.setContentSize(Math.round(width ?? oldWidth), Math.round(height ?? oldHeight));
  }
  if (alwaysOnTop !== undefined) window.setAlwaysOnTop(alwaysOnTop);
  if (fullScreen !== undefined) window.setFullScreen(fullScreen);
}

export const provide: Provider = (page) => {
  const { window } = page;
  const followers = new Set<string>();
  let hasOwnTitle = false;
  const tell = () => {
    for (const id of followers) page.tell(id, { kind: "state", state: stateOf(window) });
  };
  window.on("focus", tell).on("blur", tell).on("maximize", tell).on("unmaximize", tell);
  window.on("enter-full-screen", tell).on("leave-full-screen", tell);
  window.on("page-title-updated", (event) => hasOwnTitle && event.preventDefault());
  return {
    async window({ id, action, ...look }) {
      followers.add(id);
      page.hold(id, () => followers.delete(id));
      hasOwnTitle ||= look.title !== undefined;
      dress(window, look);
      if (action && Object.hasOwn(ACTIONS, action)) ACTIONS[action](window);
      return stateOf(window);
    },
  };
};
