import { mixAmounts, mixColors, takesTime, tween } from "../animation/tween";
import { variantOf } from "../dom/look";
import type { Feature, Visual } from "../dom/visual";
import type { Curve, Values } from "../engine/spec";

const WEAKEST_FIRST = ["hover", "focused", "pressed", "checked", "disabled"];

function curveFor(node: Visual, state: string, port: string): Curve | undefined {
  const [variant, own] = [variantOf(node), node.plan.spec];
  return (
    variant?.transitions?.[state]?.[port] ??
    own.transitions?.[state]?.[port] ??
    own.defaultTransitions?.[state] ??
    variant?.defaultTransitions?.[state]
  );
}

function mix(port: string, from: unknown, to: unknown, progress: number): unknown {
  if (/color$/i.test(port)) {
    const unset = port === "backgroundColor" ? "transparent" : undefined;
    return (from ?? unset) && (to ?? unset) ? mixColors(String(from ?? unset), String(to ?? unset), progress) : to;
  }
  const neutral = port === "opacity" || port === "transformScale" ? 1 : 0;
  const isAmount = (value: unknown) => typeof value === "number" || typeof value === "object";
  const canStartUnset = /^(opacity|transform(X|Y|Rotation|Scale)|margin|border.*Radius)/.test(port);
  if (canStartUnset)
    return to === undefined ? mixAmounts(neutral, from, 1 - progress) : mixAmounts(from ?? neutral, to, progress);
  return isAmount(from) && isAmount(to) ? mixAmounts(from, to, progress) : to;
}

/** Follows hover, press, focus and the like, and moves the node's look from one state to the next. */
export const visualStates: Feature = (node) => {
  const active: Record<string, boolean> = Object.fromEntries(node.states.map((state) => [state, true]));
  const moving = new Map<string, () => void>();

  function halt(port: string): void {
    moving.get(port)?.();
    moving.delete(port);
    delete node.passing?.[port];
    if (!moving.size) node.passing = undefined;
  }

  function move(port: string, from: unknown, to: unknown, curve: Curve): void {
    node.passing = { ...node.passing, [port]: mix(port, from, to, 0) };
    const step = (progress: number, done: boolean) => {
      if (done) halt(port);
      else (node.passing as Values)[port] = mix(port, from, to, progress);
      node.invalidate();
    };
    moving.set(port, tween(node.app, curve, step));
  }

  function refresh(animated: boolean): void {
    active.checked = !!node.outputs.checked;
    active.disabled = node.read("enabled") === false;
    const states = WEAKEST_FIRST.filter(
      (state) => active[state] && (!active.disabled || /checked|disabled/.test(state)),
    );
    if (states.join() === node.states.join()) return;
    const entered = states.findLast((state) => !node.states.includes(state)) ?? "neutral";
    const before = node.parameters();
    node.states = states;
    node.restyle();
    const now = node.parameters();
    for (const port in { ...before, ...now }) {
      if (JSON.stringify(before[port]) === JSON.stringify(now[port])) continue;
      const from = node.passing?.[port] ?? before[port];
      const curve = curveFor(node, entered, port);
      halt(port);
      if (animated && curve && takesTime(curve)) move(port, from, now[port], curve);
    }
  }

  const turn =
    (on: boolean, ...states: string[]) =>
    () => {
      for (const state of states) {
        active[state] = on;
        node.sendChange(`${state === "focused" ? "focus" : state}State`, on);
        if (state === "focused") node.pulse(on ? "onFocus" : "onBlur");
      }
      refresh(true);
    };

  return {
    events: {
      pointerenter: turn(true, "hover"),
      pointerleave: turn(false, "hover", "pressed"),
      pointerdown: turn(true, "pressed"),
      pointerup: turn(false, "pressed"),
      focusin: turn(true, "focused"),
      focusout: turn(false, "focused"),
    },
    drawing: () => refresh(!!node.element),
    hidden() {
      for (const port of [...moving.keys()]) halt(port);
      if (node.disposed || node.element?.isConnected) return;
      turn(false, "hover", "pressed", ...(active.focused ? ["focused"] : []))();
      for (const port of [...moving.keys()]) halt(port);
    },
  };
};
