import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Capability } from "../../../ts/electron/bridge";

/** `desktop.json`, which `DesktopExporter` writes. */
interface Settings {
  appId: string;
  name: string;
  window: { width: number; height: number; minWidth: number; minHeight: number };
  contentSecurityPolicy: string;
  /** Each with the file in `capabilities` that provides it. */
  capabilities: Partial<Record<Capability, string>>;
  /** The only programs that may be run. */
  programs: string[];
  hasBackend?: boolean;
}

export const ROOT = join(__dirname, "..");
export const ICON = join(ROOT, "icons", "window.png");

export const settings: Settings = JSON.parse(readFileSync(join(ROOT, "desktop.json"), "utf8"));
