import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** `mobile.json`, which `MobileExporter` writes. */
interface Settings {
  name: string;
  version: string;
  build: number;
  background: string;
  /** The npm packages of the plugins in use. */
  plugins: string[];
  android: { appId: string; minSdkVersion: number; permissions: string[] };
  ios: { appId: string; deploymentTarget: string; teamId: string; usageTexts: Record<string, string> };
}

export const inProject = (...path: string[]): string => join(__dirname, "..", ...path);

export const settings: Settings = JSON.parse(readFileSync(inProject("mobile.json"), "utf8"));

export const uses = (plugin: string): boolean => settings.plugins.includes(`@capacitor/${plugin}`);

export const textOf = (file: string): string => (existsSync(file) ? readFileSync(file, "utf8") : "");

/** Changes a file of a native project, and leaves it alone if it is right. */
export function edit(file: string, change: (text: string) => string): void {
  const before = readFileSync(file, "utf8");
  const after = change(before);
  if (after !== before) writeFileSync(file, after);
}

/** Puts a value after each match of a pattern's first group, in place of the rest of the match. */
export function setAfter(file: string, pattern: RegExp, value: string | number): void {
  edit(file, (text) => {
    if (!pattern.test(text))
      throw new Error(`${file} has no place for the value ${value}. Undo the change to that line.`);
    return text.replace(new RegExp(pattern, "g"), (_match, start) => start + value);
  });
}

/** Replaces the lines that an earlier run put before the last `end`. All other lines are the user's. */
export function withBlock(text: string, comment: (words: string) => string, lines: string[], end: string): string {
  const [open, close] = [comment("From Soba. Each sync replaces these lines."), comment("End of Soba's lines.")];
  const from = text.indexOf(open);
  const to = text.indexOf(close, from);
  const rest =
    from < 0 || to < 0
      ? text
      : text.slice(0, from).replace(/ *$/, "") + text.slice(to + close.length).replace(/^\r?\n/, "");
  if (!lines.length) return rest;
  const block = [open, ...lines, close].map((line) => `    ${line}\n`).join("");
  return rest.slice(0, rest.lastIndexOf(end)) + block + rest.slice(rest.lastIndexOf(end));
}
