import { join } from "node:path";
import { app, dialog } from "electron";
import { answerCalls } from "./desktop/calls";
import { settings } from "./desktop/settings";
import { declareScheme, START_PAGE, serveSite } from "./desktop/site";
import { bringForward, openWindow } from "./desktop/window";

async function start(): Promise<void> {
  await app.whenReady();
  serveSite();
  // Its file is there only in an app that has one.
  const backend = settings.hasBackend
    ? await (require("./desktop/backend") as typeof import("./desktop/backend")).startBackend()
    : undefined;
  const window = openWindow(backend);
  app.on("second-instance", () => bringForward(window));
  app.on("activate", () => bringForward(window));
  answerCalls(window);
  // A page that moves on by itself while it loads rejects this, and is no failure.
  window.loadURL(START_PAGE).catch(console.error);
}

app.setName(settings.name);
if (process.platform === "win32") app.setAppUserModelId(settings.appId);
// By id, so that a new name finds the old files.
if (!app.commandLine.hasSwitch("user-data-dir")) app.setPath("userData", join(app.getPath("appData"), settings.appId));
declareScheme();
app.on("window-all-closed", () => app.quit());

// Two copies would write over each other's files.
if (app.requestSingleInstanceLock()) {
  start().catch((error: Error) => {
    dialog.showErrorBox(`${settings.name} could not start`, error.message);
    app.exit(1);
  });
} else app.quit();
