import { EASE_OUT } from "../../animation/tween";
import { amount, length } from "../../dom/css";
import type { Curve, Values } from "../../engine/spec";

const SHIFTS: Record<string, number[] | undefined> = { Left: [1, 0], Right: [-1, 0], Up: [0, 1], Down: [0, -1] };
const AT_REST: Keyframe = { transform: "none", opacity: 1, filter: "brightness(1)" };

/** How the upper component looks before it has come in, and the lower one once it is covered. */
function farEnds(kind: unknown, options: Values): [upper: Keyframe, lower: Keyframe] {
  const isPush = kind === "Push";
  const direction = String(options.direction ?? (isPush ? "Left" : "Right"));
  const shift = length(options.shift ?? 25, "%");
  const zoom = (amount(options.zoom, 25) / 100) * (direction === "Out" ? -1 : 1);
  const moved = (sign: number, distance = shift) => {
    const way = SHIFTS[direction]?.map((part) => `calc(${part * sign} * ${distance})`);
    return way ? `translate(${way})` : `scale(${1 - sign * zoom})`;
  };
  const fades = options[isPush ? "crossfade" : "fadein"] || !SHIFTS[direction];
  if (!isPush) return [{ ...AT_REST, transform: moved(1), opacity: fades ? 0 : 1 }, AT_REST];
  const darkness = (options.darkoverlay ?? true) ? amount(options.darkoverlayamount, 0.5) : 0;
  return [
    { ...AT_REST, transform: moved(1, options.crossfade ? shift : "100%"), opacity: fades ? 0 : 1 },
    { transform: moved(-1), opacity: options.crossfade ? 0 : 1, filter: `brightness(${1 - darkness})` },
  ];
}

/** How a component comes onto a stack. It leaves the same way, backwards. */
export interface Transition {
  kind: unknown;
  options: Values;
}

export const isAnimated = ({ kind }: Transition): boolean =>
  (kind === "Push" || kind === "Popup") && !matchMedia("(prefers-reduced-motion: reduce)").matches;

/** The browser runs the animations, so the app needs no frames for them. */
export function animate(
  { kind, options }: Transition,
  upper: HTMLElement,
  lower: HTMLElement,
  isBack: boolean,
): Animation[] {
  const { curve, dur, delay } = { ...EASE_OUT, ...(options.timing as Curve | undefined) };
  const timing = {
    duration: amount(dur),
    delay: amount(delay),
    easing: `cubic-bezier(${curve})`,
    fill: "backwards",
  } as const;
  const [outside, covered] = farEnds(kind, options);
  const run = (element: HTMLElement, frames: Keyframe[]) => element.animate(isBack ? frames.reverse() : frames, timing);
  return [run(upper, [outside, AT_REST]), run(lower, [AT_REST, covered])];
}
