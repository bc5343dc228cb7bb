import type { App } from "../engine/app";
import type { Curve } from "../engine/spec";
import { isObject } from "../engine/values";

export const EASE_OUT: Curve = { curve: [0, 0, 0.58, 1], dur: 300, delay: 0 };
const BISECTIONS = 20;

const bezier = (a: number, b: number, t: number): number => 3 * t * (1 - t) * (a * (1 - t) + b * t) + t ** 3;

function ease([x1, y1, x2, y2]: Curve["curve"], x: number): number {
  let t = 0.5;
  for (let step = 2; step < BISECTIONS; step++) t += (bezier(x1, x2, t) < x ? 1 : -1) / 2 ** step;
  return bezier(y1, y2, t);
}

export const takesTime = (curve: Curve): boolean => Number(curve.dur) > 0 || Number(curve.delay) > 0;

/** Calls `step` with the eased progress in each frame. Returns a function that stops it. */
export function tween(app: App, curve: Curve, step: (progress: number, done: boolean) => void): () => void {
  const start = app.host.now() + (Number(curve.delay) || 0);
  const stop = app.animate((now) => {
    if (now < start) return;
    const done = !(now - start < curve.dur);
    if (done) stop();
    step(done ? 1 : ease(curve.curve ?? EASE_OUT.curve, (now - start) / curve.dur), done);
  });
  return stop;
}

export const mixNumbers = (from: number, to: number, progress: number): number => from + (to - from) * progress;

function channels(color: string): number[] | undefined {
  const hex = /^#([\da-f]{6})([\da-f]{2})?$/i.exec(color);
  return hex ? `${hex[1]}${hex[2] ?? "ff"}`.match(/../g)?.map((pair) => Number.parseInt(pair, 16)) : undefined;
}

export function mixColors(from: string, to: string, progress: number): string {
  const share = Math.min(1, Math.max(0, progress));
  const [start, end] = [channels(from), channels(to)];
  if (!start || !end) return `color-mix(in srgb,${from},${to} ${share * 100}%)`;
  const mixed = start.map((channel, index) => Math.round(mixNumbers(channel, end[index], share)));
  return `#${mixed.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
}

/** Mixes numbers, also those with a unit. What cannot be mixed jumps. */
export function mixAmounts(from: unknown, to: unknown, progress: number): unknown {
  if (isObject(from) && isObject(to) && from.unit !== to.unit) return to;
  const amount = (size: unknown) => Number(isObject(size) ? size.value : size);
  const value = mixNumbers(amount(from), amount(to), progress);
  if (Number.isNaN(value)) return to;
  return isObject(to) ? { ...to, value } : value;
}
