import type { Host, Values } from "./host";

type Callback = (...values: unknown[]) => void;

function textOf(value: unknown): string {
  if (typeof value !== "object" || value instanceof Error) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return "[an object that holds itself]";
  }
}

/** Timers, the console and small tools that browsers and Node have, and the language itself lacks. */
export function createGlobals(host: Host): Values {
  const setTimeout = (action: Callback, delay?: unknown, ...values: unknown[]) =>
    host.after(Math.max(0, Number(delay) || 0), () => action(...values));
  const clear = (timer: unknown) => host.cancel(Number(timer) || 0);
  const logAt =
    (level: string) =>
    (...values: unknown[]) => {
      host.ask("log", level, values.map(textOf).join(" "));
    };
  return {
    global: globalThis,
    self: globalThis,
    setTimeout,
    setImmediate: (action: Callback, ...values: unknown[]) => setTimeout(action, 0, ...values),
    setInterval(action: Callback, delay?: unknown, ...values: unknown[]) {
      const tick = () => {
        current = setTimeout(tick, delay);
        action(...values);
      };
      let current = setTimeout(tick, delay);
      return { valueOf: () => current };
    },
    clearTimeout: clear,
    clearImmediate: clear,
    clearInterval: clear,
    queueMicrotask: (action: () => void) => void Promise.resolve().then(action),
    console: {
      log: logAt("info"),
      debug: logAt("info"),
      info: logAt("info"),
      warn: logAt("warning"),
      error: logAt("error"),
    },
    btoa: (text: unknown) => host.ask("btoa", String(text)),
    atob: (text: unknown) => host.ask("atob", String(text)),
    crypto: {
      randomUUID: () => host.ask("uuid"),
      getRandomValues(array: Uint8Array) {
        new Uint8Array(array.buffer, array.byteOffset, array.byteLength).set(
          host.ask("random", array.byteLength) as Uint8Array,
        );
        return array;
      },
    },
  };
}
