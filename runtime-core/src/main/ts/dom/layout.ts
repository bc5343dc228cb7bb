import type { Values } from "../engine/spec";
import { isObject } from "../engine/values";
import { length, SIDES, text } from "./css";
import type { Style } from "./view";

/** How a parent lays out its children: `row`, `column` or `none`. Some parents declare nothing. */
export type Direction = string | undefined;

const AXES = [
  { size: "width", along: "row", align: "alignX", start: "Left", end: "Right", fixedIn: "contentHeight" },
  { size: "height", along: "column", align: "alignY", start: "Top", end: "Bottom", fixedIn: "contentWidth" },
];
type Axis = (typeof AXES)[number];

/** Where a node stands in its parent, how large it is, and how it is transformed and blended. */
export function layout(values: Values, parent: Direction): Style {
  const position = parent === "none" ? "absolute" : (text(values.position) ?? "relative");
  const style: Style = { position, flexShrink: 0 };
  for (const side of SIDES) style[`margin${side}`] = length(values[`margin${side}`]);
  for (const limit of ["minWidth", "maxWidth", "minHeight", "maxHeight"]) style[limit] = length(values[limit], "%");
  const centring = AXES.map((axis) => {
    size(style, values, axis, parent);
    return position === "relative" ? alignInFlow(style, values, axis, parent) : anchor(style, values, axis);
  });
  transform(style, values, centring.some(Boolean) ? `translate(${centring.map((shift) => shift ?? 0)})` : "");
  // The compiler marks the nodes that are painted in the right order without a position.
  if (values.unlayered && position === "relative") style.position = undefined;
  return Object.assign(style, appearance(values));
}

function size(style: Style, values: Values, axis: Axis, parent: Direction): void {
  if (values.sizeMode !== "explicit" && values.sizeMode !== axis.fixedIn) return;
  const wanted = values[axis.size] ?? 100;
  const css = length(wanted, "%");
  style[axis.size] = css;
  if (!parent || !css?.endsWith("%")) return;
  const inFlow = style.position === "relative";
  if (inFlow && isObject(wanted) && wanted.isFixed) return;
  if (inFlow && parent === axis.along) {
    style.flexGrow = Number.parseFloat(css);
    style.flexShrink = 1;
    return;
  }
  const margins = [style[`margin${axis.start}`], style[`margin${axis.end}`]].filter(Boolean);
  if (margins.length) style[axis.size] = `calc(${[css, ...margins].join(" - ")})`;
}

/** -1 for the start of the axis, 0 for its centre, 1 for its end. */
const placeOn = (axis: Axis, values: Values): number | undefined =>
  ({ left: -1, top: -1, center: 0, right: 1, bottom: 1 })[String(values[axis.align])];

function alignInFlow(style: Style, values: Values, axis: Axis, parent: Direction): undefined {
  const place = placeOn(axis, values);
  if (place === undefined || !parent) return;
  if (parent !== axis.along) {
    style.alignSelf = ["flex-start", "center", "flex-end"][place + 1];
    return;
  }
  if (place >= 0) style[`margin${axis.start}`] ??= "auto";
  if (place <= 0) style[`margin${axis.end}`] ??= "auto";
}

/** Returns the shift that centring needs. */
function anchor(style: Style, values: Values, axis: Axis): string | undefined {
  const place = placeOn(axis, values);
  style[(place === 1 ? axis.end : axis.start).toLowerCase()] = place === 0 ? "50%" : 0;
  return place === 0 ? "-50%" : undefined;
}

function transform(style: Style, values: Values, centring: string): void {
  const step = (name: string, size: unknown, unit: string, neutral: number) => {
    const css = length(size, unit);
    return css === undefined || Number.parseFloat(css) === neutral ? "" : `${name}(${css})`;
  };
  style.transform = text(
    centring +
      step("translateX", values.transformX, "px", 0) +
      step("translateY", values.transformY, "px", 0) +
      step("rotate", values.transformRotation, "deg", 0) +
      step("scale", values.transformScale, "", 1),
  );
  const origin = [values.transformOriginX, values.transformOriginY];
  if (origin.some((size) => size !== undefined)) {
    style.transformOrigin = origin.map((size) => length(size ?? 50, "%")).join(" ");
  }
}

function appearance({ opacity, visible = true, zIndex, mixBlendMode, ...values }: Values): Style {
  const explicit = (values.pointerEventsEnabled ?? true) ? "auto" : "none";
  const pointerEvents = values.pointerEventsMode === "explicit" ? explicit : undefined;
  return {
    opacity: text(opacity),
    visibility: visible ? undefined : "hidden",
    zIndex: text(zIndex),
    mixBlendMode: text(mixBlendMode),
    pointerEvents: text(opacity) && Number(opacity) === 0 ? "none" : pointerEvents,
  };
}
