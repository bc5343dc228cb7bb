import type { Values } from "soba/engine/spec";
import { KEY as WORKER_STATE } from "../../worker/memory";
import { described } from "../log";
import type { Namespace, Part, Parts } from "./parts";

const AREAS = ["local", "sync", "session"];
const SYNC_BYTES_PER_ITEM = 8192;

type Keys = string | string[] | Values | null | undefined;

const storeOf = (area: string) => `soba-extension-${area}`;

/** `chrome.storage`. The local and sync areas outlast a restart of the preview, as they outlast one of the browser. */
export class ExtensionStorage {
  constructor(private readonly parts: Parts) {
    sessionStorage.removeItem(storeOf("session"));
  }

  for(part: Part): Namespace {
    return Object.fromEntries(AREAS.map((area) => [area, this.area(part, area)]));
  }

  erase(): void {
    for (const area of AREAS) sessionStorage.removeItem(storeOf(area));
  }

  private area(part: Part, area: string): Namespace {
    const read = () => new Map<string, unknown>(JSON.parse(sessionStorage.getItem(storeOf(area)) ?? "[]"));
    const write = (items: [string, unknown][]) => {
      const stored = read();
      const changes = items
        .filter(([key, value]) => JSON.stringify(stored.get(key)) !== JSON.stringify(value))
        .map(([key, newValue]) => [key, { oldValue: stored.get(key), newValue }] as const);
      for (const [key, { newValue }] of changes) {
        if (newValue === undefined) stored.delete(key);
        else stored.set(key, newValue);
      }
      sessionStorage.setItem(storeOf(area), JSON.stringify([...stored]));
      for (const [key, { newValue }] of changes) {
        const change = newValue === undefined ? "removed" : `= ${JSON.stringify(newValue)}`;
        if (key !== WORKER_STATE) this.parts.note(part, "storage", `${area}: ${key} ${change}`);
      }
      if (changes.length) this.parts.emit("storage.onChanged", Object.fromEntries(changes), area);
    };
    const remove = (keys: string | string[]) => write([keys].flat().map((key) => [key, undefined]));
    return {
      get(keys: Keys) {
        const stored = read();
        const defaults = typeof keys === "string" || Array.isArray(keys) ? undefined : keys;
        const wanted =
          keys == null ? [...stored.keys()] : defaults ? Object.keys(defaults) : ([keys].flat() as string[]);
        return Object.fromEntries(wanted.map((key) => [key, stored.has(key) ? stored.get(key) : defaults?.[key]]));
      },
      set(items: Values) {
        const entries = Object.entries(items).filter(([, value]) => value !== undefined);
        const bytes = ([key, value]: [string, unknown]) => new TextEncoder().encode(key + described(value)).length;
        if (area === "sync" && entries.some((entry) => bytes(entry) > SYNC_BYTES_PER_ITEM)) {
          throw new Error("QUOTA_BYTES_PER_ITEM quota exceeded");
        }
        write(entries);
      },
      remove,
      clear: () => remove([...read().keys()]),
    };
  }
}
