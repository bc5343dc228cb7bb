import type { Values } from "../engine/spec";
import { isObject } from "../engine/values";
import { isNumeric } from "./look";
import type { Surface } from "./surface";
import type { Style } from "./view";

export const SIDES = ["Top", "Right", "Bottom", "Left"];
const DECLARATION = /^\s*([\w-]+)\s*:([^:]+)$/;

export const text = (value: unknown): string | undefined =>
  value === undefined || value === null || value === "" ? undefined : String(value);

/** A size in CSS. `unit` is the port's default unit. */
export function length(size: unknown, unit = "px"): string | undefined {
  const value = isObject(size) ? size.value : size;
  if (isNumeric(value)) return `${Number(value)}${(isObject(size) ? size.unit : undefined) ?? unit}`;
  // A stored size such as {value: "120%", unit: "px"} is no CSS, and counts as unset.
  return value === "Auto" || (isObject(size) && size.unit) ? undefined : text(value);
}

/** A size as a plain number, whatever its unit. */
export function amount(size: unknown, otherwise = 0): number {
  const number = Number.parseFloat(String(isObject(size) ? size.value : size));
  return Number.isFinite(number) ? number : otherwise;
}

export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(max, value));

export function padding(values: Values): Style {
  return Object.fromEntries(SIDES.map((side) => [`padding${side}`, length(values[`padding${side}`])]));
}

/** The declarations of `styleCss`. One malformed declaration voids them all. */
export function customStyle(css: unknown, surface: Surface): Style {
  const style: Style = {};
  for (const declaration of (text(css) ?? "").replace(/\/\*.*?\*\//gs, "").split(";")) {
    const parts = DECLARATION.exec(declaration);
    if (parts) style[parts[1]] = surface.localize(parts[1], parts[2].trim());
    else if (declaration.trim()) return {};
  }
  return style;
}

const ELEMENT_NAMES = /^(section|article|aside|nav|header|footer|main|span|p|h[1-6])$/;

/** The element that the `as` port names. A wire can carry anything, so only the port's own choices count. */
export const elementName = ({ as }: Values): string => (ELEMENT_NAMES.test(String(as)) ? String(as) : "div");
