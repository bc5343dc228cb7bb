import type { Library } from "soba/engine/app";
import type { AppSpec } from "soba/engine/spec";
import { startSimulated } from "../../simulator/simulator";
import { goBack } from "../back";
import { isDarkPage } from "../safe-area";
import { devicesOf } from "./devices";
import { Phone } from "./phone";

/** Counts the app's own entries, since a frame shares its history with the page around it. */
function followDepth(): () => number {
  const depth = (): number => history.state?.sobaDepth ?? 0;
  const pushState = history.pushState.bind(history);
  history.pushState = (state, title, address) => pushState({ ...state, sobaDepth: depth() + 1 }, title, address);
  return depth;
}

export function start(spec: AppSpec, library: Library): void {
  startSimulated(
    spec,
    () => new Phone(),
    (phone, launch) => {
      phone.dress(isDarkPage());
      const depth = followDepth();
      const app = launch({ ...library, features: { ...library.features, ...devicesOf(phone) } });
      phone.back = () => goBack(app, depth() > 0);
    },
  );
}
