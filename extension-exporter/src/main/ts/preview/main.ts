import type { Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { runContext } from "./context";
import type { FrameElement } from "./frame";
import { Shell } from "./shell";

/** The front page and each of its frames load the same script. */
export function start(spec: AppSpec, library: Library): void {
  const frame = (frameElement as FrameElement | null)?.sobaFrame;
  const { setup } = document.documentElement.dataset;
  if (frame) runContext(frame, spec, library);
  else if (setup) new Shell(JSON.parse(setup)).start();
  else location.replace("/");
}
