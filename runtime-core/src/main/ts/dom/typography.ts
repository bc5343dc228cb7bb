import type { App } from "../engine/app";
import type { Values } from "../engine/spec";
import { assetUrl } from "./assets";
import { length, text } from "./css";
import type { Style } from "./view";

const loadedFonts = new Set<string>();

/** A value with a dot is a font file, which is loaded on first use. */
function fontFamily(font: string | undefined): string | undefined {
  if (!font?.includes(".")) return font;
  const family = font.replace(/^.*\/|\.[^.]*$/g, "");
  if (!loadedFonts.has(font)) {
    loadedFonts.add(font);
    const rule = document.head.appendChild(document.createElement("style"));
    rule.textContent = `@font-face{font-family:${JSON.stringify(family)};src:url(${JSON.stringify(assetUrl(font))})}`;
  }
  return JSON.stringify(family);
}

/** The text style of a node under its own font ports. The ports of a control's label have the prefix `label`. */
export function typography(values: Values, app: App, prefix = ""): Style {
  const shared = app.spec.textStyles?.[String(values[`${prefix}textStyle`])];
  const field = (name: string, format: (value: unknown) => string | undefined) =>
    format(values[prefix + name]) ?? format(shared?.[name]);
  return {
    fontFamily: fontFamily(field("fontFamily", text)),
    fontSize: field("fontSize", length),
    color: field("color", text),
    letterSpacing: field("letterSpacing", length),
    lineHeight: field("lineHeight", (size) => length(size, "")),
    textTransform: field("textTransform", text),
  };
}
