// Runs in the app's frame, so that its files and errors are of the app's own kind.
import { decoded } from "../../files/content";
import { scratchFiles } from "../../simulator/scratch";
import type { Devices, Leave, LocalNotices, Media, Place, PushNotices, Sensors } from "../devices";
import { keeping } from "../web/keeping";
import { media } from "../web/media";
import { LONGEST_WAIT } from "../web/notices";
import type { Phone } from "./phone";

const ACCURACY_IN_METRES = 5;

function requireAllowed(phone: Phone, what: string): void {
  if (phone.choices.now.permissions === "deny") throw new Error(`The user has not allowed ${what}.`);
}

/** Tells a value now, and whenever the designer changes it. */
function follow<T>(phone: Phone, read: () => T, listener: (value: T) => void): Leave {
  let last: string | undefined;
  const tell = () => {
    const value = read();
    if (JSON.stringify(value) === last) return;
    last = JSON.stringify(value);
    listener(value);
  };
  queueMicrotask(tell);
  return phone.choices.follow(tell);
}

function mediaOf(phone: Phone): Media {
  return {
    async photo() {
      requireAllowed(phone, "the camera");
      const [, type, base64] = /^data:(.*?);base64,(.*)$/.exec(phone.takePhoto()) ?? [];
      return new File([decoded(base64)], `photo.${type.replace(/.*\/|\+.*/g, "")}`, { type });
    },
    pickFile: media.pickFile,
    async share({ title, text, url, file }) {
      phone.tell("ios_share", "Shared", [title, text, url, file?.name].filter(Boolean).join(" · "));
      return true;
    },
  };
}

function sensorsOf(phone: Phone): Sensors {
  const { now } = phone.choices;
  const place = (): Place => {
    const { latitude, longitude } = now;
    return { latitude, longitude, accuracy: ACCURACY_IN_METRES, altitude: null, speed: null, heading: null };
  };
  return {
    async locate() {
      requireAllowed(phone, "the location");
      return place();
    },
    async track(_fix, moved) {
      requireAllowed(phone, "the location");
      return follow(phone, place, moved);
    },
    followNetwork: async (listener) =>
      follow(phone, () => ({ connected: now.network !== "none", connectionType: now.network }), listener),
    facts: async () => ({
      platform: now.platform,
      model: `Simulated ${now.model}`,
      manufacturer: "Soba",
      osVersion: "1",
      language: navigator.language,
      batteryLevel: now.battery / 100,
      charging: false,
    }),
    async play(feel) {
      phone.shake();
      phone.tell("vibration", `Haptics: ${feel}`);
    },
  };
}

function localNoticesOf(phone: Phone): LocalNotices {
  const removals = new Map<number, () => void>();
  const listeners = new Set<(id: number) => void>();
  return {
    async show({ id, title, message, delaySeconds }) {
      requireAllowed(phone, "notifications");
      removals.get(id)?.();
      const clicked = () => {
        for (const listener of listeners) listener(id);
      };
      const raise = () => removals.set(id, phone.tell("notifications", title, message, clicked));
      const timer = setTimeout(raise, Math.min(LONGEST_WAIT, 1000 * delaySeconds));
      removals.set(id, () => clearTimeout(timer));
    },
    clear: async (id) => removals.get(id)?.(),
    async onClick(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

function pushNoticesOf(phone: Phone): PushNotices {
  const listeners = phone.pushListeners;
  listeners.clear();
  return {
    async register() {
      requireAllowed(phone, "notifications");
      queueMicrotask(() => {
        for (const listener of listeners) listener.registered("simulated-token");
      });
    },
    unregister: async () => void phone.tell("notifications_off", "Push notifications are off"),
    async listen(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

export const devicesOf = (phone: Phone): Devices => ({
  media: mediaOf(phone),
  sensors: sensorsOf(phone),
  localNotices: localNoticesOf(phone),
  pushNotices: pushNoticesOf(phone),
  keeping: { ...keeping, files: (folder) => scratchFiles((path) => `mobile-${folder}/${path}`) },
});
