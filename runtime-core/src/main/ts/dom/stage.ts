import { App, type Host, type Library } from "../engine/app";
import { plainHost } from "../engine/host";
import { Instance, open } from "../engine/instance";
import { outermostScope } from "../engine/root";
import type { AppSpec } from "../engine/spec";
import { Layer } from "./layer";
import { surfaceOf } from "./surface";
import type { Style } from "./view";

const WINDOW: Style = { position: "fixed", inset: 0, overflow: "hidden" };
const DOCUMENT: Style = { position: "relative", display: "flex", flexDirection: "column", minHeight: "100vh" };

/** The outermost box, which holds the root component and the popups above it. */
export class Stage extends Layer {
  constructor(app: App) {
    super(outermostScope(app), app.spec.bodyScroll ? DOCUMENT : WINDOW, undefined, "soba-app");
  }
}

export const browserHost: Host = { ...plainHost, requestFrame: (frame) => requestAnimationFrame(frame) };

/** Runs an app on its host's surface, which is the page's body unless the host has another. */
export function start(spec: AppSpec, library: Library, host: Host = browserHost): App {
  const app = new App(spec, library, host);
  for (const kind of Object.values(library.services)) app.service(kind);
  const stage = app.service(Stage);
  stage.drawInto(surfaceOf(app).container);
  if (spec.root) stage.add(open(Instance, spec.root, stage));
  app.frame();
  return app;
}
