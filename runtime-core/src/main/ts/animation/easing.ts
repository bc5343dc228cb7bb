import type { Curve, Values } from "../engine/spec";

const CUBIC: Record<string, Curve["curve"]> = {
  easeOut: [1 / 3, 1, 2 / 3, 1],
  easeIn: [1 / 3, 0, 2 / 3, 0],
  easeInOut: [0.65, 0, 0.35, 1],
  linear: [1 / 3, 1 / 3, 2 / 3, 2 / 3],
};

/** The curve of a node that names its easing. */
export const namedCurve = ({ easingCurve, duration = 300, delay = 0 }: Values): Curve => ({
  curve: CUBIC[String(easingCurve)] ?? CUBIC.easeOut,
  dur: Number(duration),
  delay: Number(delay),
});
