import { watch } from "node:fs";
import { appendFile, mkdir, readdir, readFile, stat, unlink } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Entry } from "../../../ts/files/store";
import type { Provider } from "../desktop/calls";
import { allowed, isDraft, writeWhole } from "../desktop/places";

const LARGEST_FILE = 64 << 20;
/** One save makes several events. */
const SETTLING_MILLISECONDS = 50;

const CAUSES: Record<string, string | undefined> = {
  EACCES: "may not be used by this user",
  EBUSY: "is in use by another program",
  EEXIST: "has a file where it needs a folder",
  EISDIR: "is a folder, not a file",
  ENAMETOOLONG: "has too long a name",
  ENOSPC: "does not fit on the disk",
  ENOTDIR: "has a file where it needs a folder",
  EPERM: "may not be used by this user",
  EROFS: "is on a disk that cannot be written",
};

/** Acts on an allowed path, and says in plain words what went wrong. */
async function at<T>(path: string, action: (place: string) => Promise<T>): Promise<T> {
  try {
    return await action(await allowed(path));
  } catch (error) {
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ""];
    throw cause ? new Error(`“${path}” ${cause}.`) : error;
  }
}

function unlessMissing<T>(action: Promise<T>): Promise<T | undefined> {
  return action.catch((error: NodeJS.ErrnoException) => (error.code === "ENOENT" ? undefined : Promise.reject(error)));
}

function requireFitting(path: string, size: number): void {
  if (size > LARGEST_FILE) throw new Error(`“${path}” is larger than the limit of 64 MB.`);
}

async function entryOf(folder: string, name: string): Promise<Entry[]> {
  const facts = await stat(join(folder, name)).catch(() => undefined);
  if (!facts || isDraft(name)) return [];
  const isFolder = facts.isDirectory();
  return [{ name, isFolder, size: isFolder ? 0 : facts.size, modified: facts.mtimeMs }];
}

export const provide: Provider = (page) => ({
  readFile: ({ path }) =>
    at(path, async (file) => {
      const facts = await unlessMissing(stat(file));
      if (!facts) return undefined;
      requireFitting(path, facts.size);
      // A copy, since a small Buffer shares its memory with others.
      return new Uint8Array(await readFile(file));
    }),

  writeFile: ({ path, bytes, appends }) =>
    at(path, async (file) => {
      requireFitting(path, bytes.length);
      if ((await unlessMissing(stat(file)))?.isDirectory()) throw new Error(`“${path}” ${CAUSES.EISDIR}.`);
      await mkdir(dirname(file), { recursive: true });
      await (appends ? appendFile(file, bytes) : writeWhole(file, bytes));
    }),

  deleteFile: ({ path }) => at(path, (file) => unlessMissing(unlink(file))),

  listDirectory: ({ path }) =>
    at(path, async (folder) => {
      const names = (await unlessMissing(readdir(folder))) ?? [];
      return (await Promise.all(names.map((name) => entryOf(folder, name)))).flat();
    }),

  async watchDirectory({ id, path }) {
    let wanted = true;
    page.release(id);
    page.hold(id, () => {
      wanted = false;
    });
    await at(path, async (folder) => {
      await mkdir(folder, { recursive: true });
      if (!wanted) return;
      const settling = new Set<string>();
      const watcher = watch(folder, (_change, name) => {
        if (!name || isDraft(name) || settling.has(name)) return;
        settling.add(name);
        setTimeout(() => settling.delete(name) && page.tell(id, { kind: "changed", name }), SETTLING_MILLISECONDS);
      });
      watcher.on("error", console.error);
      page.hold(id, () => {
        settling.clear();
        watcher.close();
      });
    });
  },
});
