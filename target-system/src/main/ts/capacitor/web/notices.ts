import type { LocalNotices } from "../devices";

/** A longer wait makes a browser's timer fire at once. */
export const LONGEST_WAIT = 2 ** 31 - 1;

const removals = new Map<number, () => void>();
const listeners = new Set<(id: number) => void>();

export const localNotices: LocalNotices = {
  async show({ id, title, message, delaySeconds }) {
    if (!("Notification" in window)) throw new Error("This browser shows no notifications.");
    if ((await Notification.requestPermission()) !== "granted") {
      throw new Error("The user has not allowed notifications.");
    }
    const raise = () => {
      const notification = new Notification(title, { body: message, tag: String(id) });
      notification.onclick = () => {
        focus();
        for (const listener of listeners) listener(id);
      };
      removals.set(id, () => notification.close());
    };
    removals.get(id)?.();
    if (!delaySeconds) return raise();
    const timer = setTimeout(raise, Math.min(LONGEST_WAIT, 1000 * delaySeconds));
    removals.set(id, () => clearTimeout(timer));
  },

  async clear(id) {
    removals.get(id)?.();
    removals.delete(id);
  },

  async onClick(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
};
