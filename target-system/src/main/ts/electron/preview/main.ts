import type { Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { startSimulated } from "../../simulator/simulator";
import { bridgeTo } from "./bridge";
import { Desktop, type DesktopSetup } from "./desktop";

export function start(spec: AppSpec, library: Library): void {
  startSimulated(
    spec,
    (setup: DesktopSetup) => new Desktop(setup),
    (desktop, launch) => {
      Object.assign(window, { sobaDesktop: bridgeTo(desktop) });
      addEventListener("keydown", (event) => desktop.press(event));
      launch(library);
    },
  );
}
