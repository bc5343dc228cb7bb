import { BASE } from "soba/dom/assets";
import type { Bytes } from "../../files/content";
import type { Entry, FileStore } from "../../files/store";
import type { Folder, Keeping } from "../devices";

interface Stored {
  key: string;
  bytes: Bytes;
  modified: number;
}

/** Apps in different folders of one site keep apart. */
const OWNER = `soba:${BASE.pathname}`;
const FORMAT = 1;

let database: Promise<IDBDatabase> | undefined;

function open(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (!window.indexedDB) throw new Error("This browser keeps no files. Try the Mobile preview, or Open in Browser.");
    const request = indexedDB.open(OWNER, FORMAT);
    request.onupgradeneeded = () => request.result.createObjectStore("files", { keyPath: "key" });
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Answers once the change is stored. */
async function transact<T>(mode: IDBTransactionMode, ask: (files: IDBObjectStore) => IDBRequest<T>): Promise<T> {
  database ??= open();
  const transaction = (await database).transaction("files", mode);
  const request = ask(transaction.objectStore("files"));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

function files(folder: Folder): FileStore {
  const keyOf = (path: string) => [folder, ...path.split(/[/\\]/).filter((part) => part && part !== ".")].join("/");
  const read = async (path: string) =>
    (await transact<Stored | undefined>("readonly", (all) => all.get(keyOf(path))))?.bytes;
  return {
    read,
    async write(path, added, appends) {
      const before = appends ? await read(path) : undefined;
      const bytes = before ? new Uint8Array(await new Blob([before, added]).arrayBuffer()) : added;
      await transact("readwrite", (all) => all.put({ key: keyOf(path), bytes, modified: Date.now() }));
    },
    remove: (path) => transact("readwrite", (all) => all.delete(keyOf(path))),
    async list(path) {
      const prefix = `${keyOf(path)}/`;
      const within = await transact<Stored[]>("readonly", (all) =>
        all.getAll(IDBKeyRange.bound(prefix, `${prefix}\uffff`)),
      );
      const entries = new Map<string, Entry>();
      for (const { key, bytes, modified } of within) {
        const [name, below] = key.slice(prefix.length).split("/");
        entries.set(name, { name, isFolder: !!below, size: below ? 0 : bytes.length, modified });
      }
      return [...entries.values()];
    },
  };
}

export const keeping: Keeping = {
  files,
  get: async (key) => localStorage.getItem(OWNER + key),
  set: async (key, text) =>
    text === null ? localStorage.removeItem(OWNER + key) : localStorage.setItem(OWNER + key, text),
};
