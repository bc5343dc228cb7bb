import type { Values } from "../engine/spec";
import { length, SIDES, text } from "./css";
import type { Style } from "./view";

const CORNERS = ["TopLeft", "TopRight", "BottomRight", "BottomLeft"];

/** Background, borders, corners and shadow. */
export function decoration(values: Values): Style {
  const style: Style = { backgroundColor: text(values.backgroundColor) };
  for (const side of SIDES) {
    const setting = (name: string) => values[`border${side}${name}`] ?? values[`border${name}`];
    const line = setting("Style") ?? "none";
    style[`border${side}`] =
      line === "none" ? undefined : `${length(setting("Width") ?? 2)} ${line} ${setting("Color") ?? "#000"}`;
  }
  for (const corner of CORNERS) {
    style[`border${corner}Radius`] = length(values[`border${corner}Radius`] ?? values.borderRadius);
  }
  if (values.boxShadowEnabled) {
    const sizes = [
      values.boxShadowOffsetX ?? 0,
      values.boxShadowOffsetY ?? 0,
      values.boxShadowBlurRadius ?? 5,
      values.boxShadowSpreadRadius ?? 2,
    ].map((size) => length(size));
    style.boxShadow = `${values.boxShadowInset ? "inset " : ""}${sizes.join(" ")} ${values.boxShadowColor ?? "#00000033"}`;
  }
  return style;
}
