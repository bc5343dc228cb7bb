// The files that the page may touch: those in the app's data folder, and those that the user has picked.
import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, realpathSync } from "node:fs";
import { lstat, open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { app } from "electron";

interface Picked {
  files: string[];
  folders: string[];
}

const FORMAT = 1;
const REMEMBERED = 500;
const DRAFT = ".soba-draft";

/** Both lie in the user data folder, of which the page gets only the part `files`. */
const PICKED = join(app.getPath("userData"), "picked.json");
const DATA = realFolder(join(app.getPath("userData"), "files"));

const picked = readPicked();

function realFolder(folder: string): string {
  mkdirSync(folder, { recursive: true });
  return realpathSync.native(folder);
}

/** A list that is missing, damaged or newer allows nothing. */
function readPicked(): Picked {
  try {
    const { version, files, folders } = JSON.parse(readFileSync(PICKED, "utf8"));
    if (version === FORMAT && Array.isArray(files) && Array.isArray(folders)) return { files, folders };
  } catch {}
  return { files: [], folders: [] };
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Where a path leads through all links, also if its end is not there yet. Nowhere, for a link that is broken. */
async function destinationOf(path: string): Promise<string | undefined> {
  try {
    return await realpath(path);
  } catch {
    // A file or folder that is there by now was made in the meantime, and is no broken link.
    if (dirname(path) === path || (await lstat(path).catch(() => undefined))?.isSymbolicLink()) return undefined;
    const folder = await destinationOf(dirname(path));
    return folder && join(folder, basename(path));
  }
}

/** The real place of a path that the page gave. One that is not absolute starts in the data folder. */
export async function allowed(path: string): Promise<string> {
  const asked = resolve(DATA, path);
  const covers = (place: string) =>
    picked.files.includes(place) || [DATA, ...picked.folders].some((folder) => isWithin(folder, place));
  // The first test keeps the disk and the network from being asked about places that are refused anyway.
  const place = covers(asked) ? await destinationOf(asked) : undefined;
  if (place && covers(place)) return place;
  throw new Error(`“${path}” is outside the app's data folder, and the user has not picked it.`);
}

/** Allows a place from now on, also after the app has started again. Gives its real path. */
export async function allow(path: string, kind: keyof Picked): Promise<string> {
  const place = (await destinationOf(path)) ?? path;
  picked[kind] = [place, ...picked[kind].filter((other) => other !== place)].slice(0, REMEMBERED);
  await writeWhole(PICKED, JSON.stringify({ version: FORMAT, ...picked }));
  return place;
}

export const isDraft = (name: string): boolean => name.endsWith(DRAFT);

/** After a crash there is the old file or the new one, never a part. */
export async function writeWhole(file: string, content: string | Uint8Array): Promise<void> {
  const draft = join(dirname(file), `.${randomUUID()}${DRAFT}`);
  const before = await stat(file).catch(() => undefined);
  try {
    const handle = await open(draft, "wx", before?.mode);
    try {
      await handle.writeFile(content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}
