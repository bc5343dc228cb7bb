import { BASE } from "soba/dom/assets";
import type { Namespace } from "./parts";

export const EXTENSION_ID = "sobapreview";

const EVENTS: Record<string, string[]> = {
  runtime: ["onMessage", "onInstalled", "onStartup"],
  storage: ["onChanged"],
  tabs: ["onCreated", "onUpdated", "onActivated", "onRemoved"],
  contextMenus: ["onClicked"],
  notifications: ["onClicked", "onButtonClicked", "onClosed"],
  alarms: ["onAlarm"],
  action: ["onClicked"],
  permissions: ["onAdded", "onRemoved"],
};

type Listener = (...args: unknown[]) => unknown;

/** Data crosses between frames as a copy, made of this frame's own objects and arrays. */
const copy = (value: unknown): unknown =>
  value === undefined || typeof value === "function" ? value : JSON.parse(JSON.stringify(value));

/** The `chrome` of one frame: the browser's namespaces with events, and with promises or callbacks for their results. */
export class Api {
  readonly chrome: Namespace = {};
  private readonly listeners = new Map<string, Set<Listener>>();
  private readonly runtime: Namespace = {};

  offer(namespaces: Record<string, Namespace>, manifest: unknown): void {
    for (const [name, namespace] of Object.entries(namespaces)) {
      const offered = Object.assign(name === "runtime" ? this.runtime : {}, this.wrap(namespace));
      for (const event of EVENTS[name] ?? []) offered[event] = this.event(`${name}.${event}`);
      this.chrome[name] = offered;
    }
    Object.assign(this.runtime, {
      id: EXTENSION_ID,
      getURL: (path: string) => BASE + path.replace(/^\//, ""),
      getManifest: () => copy(manifest),
    });
  }

  dispatch(event: string, ...args: unknown[]): unknown[] {
    return [...(this.listeners.get(event) ?? [])].map((listener) => {
      try {
        return listener(...args.map(copy));
      } catch (error) {
        return reportError(error);
      }
    });
  }

  private event(name: string) {
    const listeners = new Set<Listener>();
    this.listeners.set(name, listeners);
    return {
      addListener: (listener: Listener) => void listeners.add(listener),
      removeListener: (listener: Listener) => void listeners.delete(listener),
      hasListener: (listener: Listener) => listeners.has(listener),
    };
  }

  private wrap(namespace: Namespace): Namespace {
    const wrapped = (member: unknown) =>
      typeof member === "function"
        ? (...args: unknown[]) => this.call(member as Listener, args)
        : this.wrap(member as Namespace);
    return Object.fromEntries(Object.entries(namespace).map(([name, member]) => [name, wrapped(member)]));
  }

  private call(method: Listener, args: unknown[]): Promise<unknown> | undefined {
    const callback = typeof args.at(-1) === "function" ? (args.pop() as Listener) : undefined;
    const result = new Promise((resolve) => resolve(method(...args))).then(copy, ({ message }: Error) => {
      throw new Error(message);
    });
    if (!callback) return result;
    result.then(callback, ({ message }: Error) => {
      this.runtime.lastError = { message };
      try {
        callback();
      } finally {
        this.runtime.lastError = undefined;
      }
    });
  }
}
