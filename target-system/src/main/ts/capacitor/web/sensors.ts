import type { Feel, Sensors } from "../devices";

/** What only some browsers have. */
interface Extras {
  connection?: EventTarget & { type?: string };
  getBattery?(): Promise<{ level: number; charging: boolean }>;
}

/** Milliseconds of shaking and of rest, in turns. */
const PATTERNS: Partial<Record<Feel, number[]>> = {
  light: [15],
  medium: [35],
  heavy: [60],
  success: [25, 70, 25],
  warning: [45, 60, 45],
  error: [40, 40, 40, 40, 40],
};

const extras = navigator as Extras;

export const sensors: Sensors = {
  locate: (fix) =>
    new Promise((resolve, reject) =>
      navigator.geolocation.getCurrentPosition(({ coords }) => resolve(coords), reject, fix),
    ),

  async track(fix, moved, failed) {
    const id = navigator.geolocation.watchPosition(({ coords }) => moved(coords), failed, fix);
    return () => navigator.geolocation.clearWatch(id);
  },

  async followNetwork(listener) {
    const tell = () => {
      const type = extras.connection?.type;
      const known = type === "wifi" || type === "cellular" ? type : "unknown";
      listener({ connected: navigator.onLine, connectionType: navigator.onLine ? known : "none" });
    };
    const sources = [
      [window, "online"],
      [window, "offline"],
      [extras.connection, "change"],
    ] as const;
    for (const [source, event] of sources) source?.addEventListener(event, tell);
    queueMicrotask(tell);
    return () => {
      for (const [source, event] of sources) source?.removeEventListener(event, tell);
    };
  },

  async facts() {
    const battery = await extras.getBattery?.().catch(() => undefined);
    const unknown = { model: "", manufacturer: "", osVersion: "" };
    const { language } = navigator;
    return { platform: "web", ...unknown, language, batteryLevel: battery?.level, charging: battery?.charging };
  },

  async play(feel, milliseconds) {
    if (!navigator.vibrate) throw new Error("This browser cannot vibrate.");
    navigator.vibrate(PATTERNS[feel] ?? [milliseconds]);
  },
};
