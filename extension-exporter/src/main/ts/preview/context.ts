import { browserHost, start as startApp } from "soba/dom/stage";
import type { Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { runLive } from "soba/preview/live";
import { requestFrameEvenIfHidden, startAsGuest } from "../content/host";
import { Overlay } from "../content/overlay";
import { start as startWorker } from "../worker/start";
import { Api } from "./chrome/api";
import type { Frame } from "./frame";
import { described } from "./log";
import { dressSamplePage } from "./sample-page";

const TOPICS = { log: "console", info: "console", debug: "console", warn: "warning", error: "error" } as const;

function copyConsoleToLog(frame: Frame): void {
  const { parts } = frame.around.browser;
  for (const method of Object.keys(TOPICS) as (keyof typeof TOPICS)[]) {
    const original = console[method];
    console[method] = (...values) => {
      original(...values);
      parts.note(frame, TOPICS[method], values.map(described).join(" "));
    };
  }
  addEventListener("error", ({ message }) => parts.note(frame, "error", message));
  addEventListener("unhandledrejection", ({ reason }) => parts.note(frame, "error", described(reason)));
}

/** Runs a frame's part of the extension, on the stand-in for `chrome`. */
export function runContext(frame: Frame, spec: AppSpec, library: Library): void {
  const { setup, browser, channel } = frame.around;
  const api = new Api();
  api.offer(browser.namespacesFor(frame), setup.manifest);
  Object.assign(window, { chrome: api.chrome });
  frame.dispatch = (event, ...args) => api.dispatch(event, ...args);
  addEventListener("pagehide", () => frame.release());
  copyConsoleToLog(frame);

  const host = { ...browserHost, requestFrame: requestFrameEvenIfHidden };
  const specOf = (root?: string) => ({ ...spec, root, pathUrls: false });

  if (frame.context === "content") {
    const running = new Set<string>();
    const runFile = (file: string) => {
      const root = setup.content.find((script) => script.file === file)?.component;
      if (!root) throw new Error(`Could not load file: '${file}'.`);
      if (running.has(root)) return;
      running.add(root);
      const surface = new Overlay(root, setup.sheets);
      frame.adopt(
        runLive(channel, (watchers) => startAsGuest(specOf(root), library, { ...host, ...watchers, surface })),
      );
    };
    const page = { ...dressSamplePage(frame), runFile };
    for (const { file, automatic } of setup.content) if (automatic) runFile(file);
    frame.announceReady(page);
    return;
  }
  if (frame.context === "background") {
    const roots = setup.background;
    frame.adopt(runLive(channel, (watchers) => startWorker({ ...spec, roots }, library, { ...host, ...watchers })));
    api.dispatch("runtime.onInstalled", { reason: "install" });
  } else {
    const root = setup[frame.context];
    frame.adopt(runLive(channel, (watchers) => startApp(specOf(root), library, { ...host, ...watchers })));
  }
  frame.announceReady();
}
