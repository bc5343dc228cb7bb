import { element, glyph, iconButton } from "soba/preview/elements";

const MOST_LINES = 500;
const LONGEST_LINE = 2000;

const ICONS = {
  console: "chevron_right",
  warning: "warning",
  error: "error",
  message: "swap_horiz",
  storage: "storage",
  alarm: "alarm",
  badge: "label",
  notification: "notifications",
  menu: "menu_open",
  tab: "tab",
  permission: "lock",
};

export type Topic = keyof typeof ICONS;

/** A value as a line of the log shows it. */
export function described(value: unknown): string {
  // An error of another frame is no instance of this one's class.
  if (typeof value === "string" || (value as Error | undefined)?.stack) return String(value);
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return String(value);
  }
}

/** What the parts of the extension said and did, the latest last. */
export class Log {
  /** Shows the number of errors. */
  readonly errorCount = element("span", "count");
  private readonly lines = element("ol", "lines");
  readonly element = element(
    "section",
    "log",
    this.lines,
    iconButton("block", "Clear the log", () => this.clear()),
  );

  add(source: string, topic: Topic, text: string): void {
    const { lines } = this;
    const follows = lines.scrollHeight - lines.scrollTop - lines.clientHeight < 30;
    const origin = element("span", "origin", `${source} · ${new Date().toTimeString().slice(0, 8)}`);
    const shown = text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text;
    lines.append(element("li", `topic-${topic}`, glyph(ICONS[topic]), element("div", "text", origin, shown)));
    if (lines.childElementCount > MOST_LINES) lines.firstChild?.remove();
    if (follows) lines.scrollTop = lines.scrollHeight;
    this.countErrors();
  }

  private clear(): void {
    this.lines.replaceChildren();
    this.countErrors();
  }

  private countErrors(): void {
    this.errorCount.textContent = String(this.lines.getElementsByClassName("topic-error").length || "");
  }
}
