import type { BatteryInfo } from "@capacitor/device";
import type { ImpactStyle, NotificationType } from "@capacitor/haptics";
import type { Sensors } from "../devices";
import { leaving, member, plugin } from "./plugins";

const IMPACTS = { light: "LIGHT", medium: "MEDIUM", heavy: "HEAVY" } as const;
const VERDICTS = { success: "SUCCESS", warning: "WARNING", error: "ERROR" } as const;

export const sensors: Sensors = {
  locate: async (fix) => (await plugin("Geolocation").getCurrentPosition(fix)).coords,

  async track(fix, moved, failed) {
    const geolocation = plugin("Geolocation");
    const id = await geolocation.watchPosition(fix, (position, error) =>
      position ? moved(position.coords) : failed(error),
    );
    return () => geolocation.clearWatch({ id });
  },

  async followNetwork(listener) {
    const leave = await leaving(plugin("Network").addListener("networkStatusChange", listener));
    listener(await plugin("Network").getStatus());
    return leave;
  },

  async facts() {
    const device = plugin("Device");
    const [{ platform, model, manufacturer, osVersion }, language, { batteryLevel, isCharging }] = await Promise.all([
      device.getInfo(),
      device.getLanguageTag(),
      device.getBatteryInfo().catch((): BatteryInfo => ({})),
    ]);
    return { platform, model, manufacturer, osVersion, language: language.value, batteryLevel, charging: isCharging };
  },

  async play(feel, duration) {
    switch (feel) {
      case "success":
      case "warning":
      case "error":
        return plugin("Haptics").notification({ type: member<NotificationType>(VERDICTS[feel]) });
      case "vibrate":
        return plugin("Haptics").vibrate({ duration });
      default:
        return plugin("Haptics").impact({ style: member<ImpactStyle>(IMPACTS[feel] ?? "MEDIUM") });
    }
  },
};
