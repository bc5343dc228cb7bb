import { BASE } from "soba/dom/assets";
import { browserHost, Stage, start as startApp } from "soba/dom/stage";
import type { BrowserHost } from "soba/dom/surface";
import type { App, Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { Overlay } from "./overlay";

const HIDDEN_FRAME_MILLISECONDS = 50;

// ContentHost.java puts these in a block around the script.
declare const sobaSheets: string[];
declare const sobaKeepApi: () => void;

/** The content scripts of one extension share their globals, which the page cannot see. */
const shared = globalThis as { sobaRunning?: Map<string, () => boolean> };

/** A tab that is not in front gets no animation frames, and must still answer messages. */
export function requestFrameEvenIfHidden(frame: () => void): void {
  const run = () => {
    clearTimeout(timer);
    cancelAnimationFrame(request);
    frame();
  };
  const timer = setTimeout(run, HIDDEN_FRAME_MILLISECONDS);
  const request = requestAnimationFrame(run);
}

/** Runs an app over a page that is not its own. */
export const startAsGuest = (spec: AppSpec, library: Library, host: BrowserHost): App =>
  startApp({ ...spec, bodyScroll: false }, library, { ...host, requestFrame: requestFrameEvenIfHidden });

/** Runs a content component, unless it runs in this page already. */
export function start(spec: AppSpec, library: Library): void {
  const { runtime } = chrome;
  const name = runtime.id + spec.root;
  // A script outlives a reload of its extension, but loses the id.
  const isAlive = () => !!runtime.id;
  shared.sobaRunning ??= new Map();
  if (shared.sobaRunning.get(name)?.()) return;
  shared.sobaRunning.set(name, isAlive);

  // Only an event reaches the copy from before a reload, whose globals are others.
  const succession = `soba-started ${name}`;
  dispatchEvent(new Event(succession));

  BASE.href = runtime.getURL("");
  const surface = new Overlay(name, sobaSheets);
  const setups = { ...library.setups, sobaKeepApi };
  const app = startAsGuest(spec, { ...library, setups }, { ...browserHost, surface });
  addEventListener(succession, function retire() {
    if (isAlive()) return;
    removeEventListener(succession, retire);
    surface.remove();
    app.service(Stage).dispose();
  });
}
