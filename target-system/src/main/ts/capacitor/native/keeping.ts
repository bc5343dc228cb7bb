import type { Directory } from "@capacitor/filesystem";
import { toBase64 } from "soba/backend/base64";
import { bytesOf, decoded } from "../../files/content";
import type { FileStore } from "../../files/store";
import type { Folder, Keeping } from "../devices";
import { member, plugin } from "./plugins";

const MISSING_ON_A_PHONE = "OS-PLUG-FILE-0008";

async function unlessMissing<T>(action: Promise<T>): Promise<T | undefined> {
  try {
    return await action;
  } catch (error) {
    const { code, message } = error as Error & { code?: string };
    if (code === MISSING_ON_A_PHONE || /does not exist/.test(message)) return undefined;
    throw error;
  }
}

function files(folder: Folder): FileStore {
  const filesystem = plugin("Filesystem");
  const directory = member<Directory>(folder === "cache" ? "CACHE" : "DATA");
  // What File Picker gives is a whole address.
  const at = (path: string) => (/^(file|content):/.test(path) ? { path } : { path, directory });
  return {
    async read(path) {
      const data = (await unlessMissing(filesystem.readFile(at(path))))?.data;
      return typeof data === "string" ? decoded(data) : data && bytesOf(data);
    },
    async write(path, bytes, appends) {
      const data = toBase64(bytes.buffer);
      // Only writing makes the folders on the way.
      if (appends && (await unlessMissing(filesystem.stat(at(path)))))
        await filesystem.appendFile({ ...at(path), data });
      else await filesystem.writeFile({ ...at(path), data, recursive: true });
    },
    remove: (path) => unlessMissing(filesystem.deleteFile(at(path))),
    async list(path) {
      const found = (await unlessMissing(filesystem.readdir(at(path))))?.files ?? [];
      return found.map(({ name, type, size, mtime }) => ({
        name,
        isFolder: type === "directory",
        size,
        modified: mtime,
      }));
    },
  };
}

export const keeping: Keeping = {
  files,
  get: async (key) => (await plugin("Preferences").get({ key })).value,
  set: async (key, value) =>
    value === null ? plugin("Preferences").remove({ key }) : plugin("Preferences").set({ key, value }),
};
