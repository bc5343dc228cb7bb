import type { Values } from "../engine/spec";
import { isObject } from "../engine/values";
import { assetUrl } from "./assets";
import { length, text } from "./css";
import type { Style, View } from "./view";

/** The glyph or picture that the icon ports describe, if there is one. */
export function icon(values: Values, style: Style = {}): View | undefined {
  const size = length(values.iconSize ?? 16);
  if (values.iconSourceType === "image") {
    const source = text(values.iconImageSource);
    if (!source) return undefined;
    return {
      tag: "img",
      style: { width: size, height: size, ...style },
      attributes: { src: assetUrl(source), alt: "" },
    };
  }
  const glyph = values.iconIconSource;
  if (!isObject(glyph)) return undefined;
  return {
    tag: "span",
    style: { fontSize: size, color: text(values.iconColor) ?? "#fff", userSelect: "none", ...style },
    attributes: { class: glyph.codeAsClass ? `${glyph.class} ${glyph.code}` : glyph.class, "aria-hidden": "true" },
    parts: [glyph.codeAsClass ? undefined : text(glyph.code)],
  };
}

/** The icon of a control, on the chosen side of its text. */
export function iconBeside(values: Values, spaced: boolean): View | undefined {
  if (!values.useIcon) return undefined;
  const spacing = spaced ? length(values.iconSpacing ?? 10) : undefined;
  return icon(values, values.iconPlacement === "right" ? { order: 1, marginLeft: spacing } : { marginRight: spacing });
}
