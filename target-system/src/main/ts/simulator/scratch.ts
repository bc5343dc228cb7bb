import { BASE } from "soba/dom/assets";
import type { FileStore } from "../files/store";

const MISSING = 404;

async function call(action: string, path: string, body?: ArrayBuffer): Promise<Response | undefined> {
  const response = await fetch(`${BASE}.soba/scratch/${action}?${encodeURIComponent(path)}`, { method: "POST", body });
  if (response.status === MISSING) return undefined;
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Real files, in a folder that the editor keeps for the project. `ScratchRoutes` answers. */
export function scratchFiles(placeOf: (path: string) => string): FileStore {
  return {
    async read(path) {
      const response = await call("read", placeOf(path));
      return response && new Uint8Array(await response.arrayBuffer());
    },
    async write(path, bytes, appends) {
      await call(appends ? "append" : "write", placeOf(path), bytes.buffer);
    },
    async remove(path) {
      await call("delete", placeOf(path));
    },
    list: async (path) => (await call("list", placeOf(path)))?.json() ?? [],
  };
}
