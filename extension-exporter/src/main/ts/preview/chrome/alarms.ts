import { button, element, glyph } from "soba/preview/elements";
import type { Namespace, Part, Parts } from "./parts";

const MINUTE = 60_000;
const TICK = 250;

type Alarm = Pick<chrome.alarms.Alarm, "name" | "scheduledTime" | "periodInMinutes">;

function timeLeft({ scheduledTime }: Alarm): string {
  const seconds = Math.max(0, Math.ceil((scheduledTime - Date.now()) / 1000));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

/** `chrome.alarms`, with a row for each alarm that counts down and can ring it early. */
export class Alarms {
  readonly element = element("footer", "alarms");
  private readonly pending = new Map<string, { alarm: Alarm; row: HTMLElement; timer: number }>();

  constructor(private readonly parts: Parts) {}

  for(part: Part): Namespace {
    const clear = (name = "") => {
      if (this.pending.has(name)) this.parts.note(part, "alarm", `Cleared “${name}”`);
      return this.remove(name);
    };
    return {
      create: (name: string | chrome.alarms.AlarmCreateInfo, info = name as chrome.alarms.AlarmCreateInfo) => {
        const { when, periodInMinutes, delayInMinutes = periodInMinutes ?? 0 } = info;
        const scheduledTime = when ?? Date.now() + delayInMinutes * MINUTE;
        const alarm = { name: typeof name === "string" ? name : "", scheduledTime, periodInMinutes };
        this.parts.note(part, "alarm", `Set “${alarm.name}” to ring in ${timeLeft(alarm)}`);
        this.set(alarm);
      },
      get: (name = "") => this.pending.get(name)?.alarm,
      getAll: () => [...this.pending.values()].map(({ alarm }) => alarm),
      clear,
      clearAll: () => [...this.pending.keys()].map(clear).length > 0,
    };
  }

  private set(alarm: Alarm): void {
    this.remove(alarm.name);
    const clock = element("span", "clock", timeLeft(alarm));
    const ringNow = button("plain", () => this.ring(alarm), "Ring now");
    const row = element("div", "alarm", glyph("alarm"), element("span", "name", alarm.name || "Alarm"), clock, ringNow);
    const timer = setInterval(() => {
      clock.textContent = timeLeft(alarm);
      if (Date.now() >= alarm.scheduledTime) this.ring(alarm);
    }, TICK);
    this.pending.set(alarm.name, { alarm, row, timer });
    this.element.append(row);
  }

  private ring(alarm: Alarm): void {
    this.remove(alarm.name);
    this.parts.note(undefined, "alarm", `“${alarm.name}” rang`);
    this.parts.emit("alarms.onAlarm", alarm);
    if (alarm.periodInMinutes) this.set({ ...alarm, scheduledTime: Date.now() + alarm.periodInMinutes * MINUTE });
  }

  private remove(name: string): boolean {
    clearInterval(this.pending.get(name)?.timer);
    this.pending.get(name)?.row.remove();
    return this.pending.delete(name);
  }
}
