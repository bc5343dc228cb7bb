import type { SystemBarsStyle } from "@capacitor/core";
import { start as startApp } from "soba/dom/stage";
import type { Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { goBack } from "../back";
import { isDarkPage } from "../safe-area";
import { member, registered } from "./plugins";

export function start(spec: AppSpec, library: Library): void {
  const app = startApp(spec, library);
  const { App, SystemBars } = registered();
  App?.addListener("backButton", ({ canGoBack }) => {
    if (!goBack(app, canGoBack)) App.minimizeApp();
  });
  // The bars would follow the phone's theme, and could then not be read on the app's colour.
  SystemBars?.setStyle({ style: member<SystemBarsStyle>(isDarkPage() ? "DARK" : "LIGHT") });
}
