import type { App } from "soba/engine/app";
import { WayBack } from "soba/nodes/navigation/way-back";

/** What Android's back button does. Says whether there was anything to go back from. */
export function goBack(app: App, hasHistory: boolean): boolean {
  if (app.service(WayBack).take()) return true;
  if (hasHistory) history.back();
  return hasHistory;
}
