import type { App } from "../engine/app";
import type { Values } from "../engine/spec";
import { assetUrl } from "./assets";
import { length, text } from "./css";
import { surfaceOf } from "./surface";
import type { Style } from "./view";

/** The families by their files. */
const loadedFonts = new Map<string, string>();

/** A value with a dot is a font file, which is loaded on first use. */
function fontFamily(font: string | undefined, app: App): string | undefined {
  if (!font?.includes(".")) return font && surfaceOf(app).localize("font-family", font);
  if (!loadedFonts.has(font)) {
    loadedFonts.set(font, surfaceOf(app).addFont(font.replace(/^.*\/|\.[^.]*$/g, ""), assetUrl(font)));
  }
  return JSON.stringify(loadedFonts.get(font));
}

/** The text style of a node under its own font ports. The ports of a control's label have the prefix `label`. */
export function typography(values: Values, app: App, prefix = ""): Style {
  const shared = app.spec.textStyles?.[String(values[`${prefix}textStyle`])];
  const field = (name: string, format: (value: unknown) => string | undefined) =>
    format(values[prefix + name]) ?? format(shared?.[name]);
  return {
    fontFamily: fontFamily(field("fontFamily", text), app),
    fontSize: field("fontSize", length),
    color: field("color", text),
    letterSpacing: field("letterSpacing", length),
    lineHeight: field("lineHeight", (size) => length(size, "")),
    textTransform: field("textTransform", text),
  };
}
