import { fromBase64 } from "soba/backend/base64";
import { isObject } from "soba/engine/values";

export type Bytes = Uint8Array<ArrayBuffer>;

const TYPES: Record<string, string | undefined> = {
  gif: "image/gif",
  jpeg: "image/jpeg",
  jpg: "image/jpeg",
  json: "application/json",
  mp3: "audio/mpeg",
  mp4: "video/mp4",
  pdf: "application/pdf",
  png: "image/png",
  svg: "image/svg+xml",
  txt: "text/plain",
  webm: "video/webm",
  webp: "image/webp",
};

export const nameOf = (path: string): string => path.replace(/.*[/\\]/, "");

export const decoded = (base64: string): Bytes => new Uint8Array(fromBase64(base64));

export function fileOf(bytes: Bytes, path: string): File {
  return new File([bytes], nameOf(path), { type: TYPES[path.replace(/.*\./, "").toLowerCase()] ?? "" });
}

/** Reads text as editors and spreadsheets save it: UTF-8, UTF-16 with its mark, or else Windows-1252. */
export function textOf(bytes: Bytes): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A file keeps its bytes, an object or array becomes JSON, and all else is text. */
export async function bytesOf(content: unknown): Promise<Bytes> {
  if (content instanceof Blob) return new Uint8Array(await content.arrayBuffer());
  // Writing nothing would wipe the file, and is more often a missing wire than a wish.
  if (content === undefined || content === null) throw new Error("There is no Content to write.");
  const isData = isObject(content) && !(content instanceof Date);
  return new TextEncoder().encode(isData ? JSON.stringify(content, undefined, 2) : String(content));
}

/** The endings and media types in a list such as ".txt, *.md, csv, image/*". */
export const acceptedIn = (list: string): string[] =>
  list
    .split(/[\s,;]+/)
    .filter((entry) => entry && !/^\*(\.\*|\/\*)?$/.test(entry))
    .map((entry) => (entry.includes("/") ? entry : entry.replace(/^\*?\.?/, ".")).toLowerCase());

/** The same as endings alone, with no full stop. Empty if it names a type whose endings are not known. */
export function endingsIn(list: string): string[] {
  const endings = acceptedIn(list).map((entry) =>
    entry.startsWith(".")
      ? [entry.slice(1)]
      : Object.keys(TYPES).filter((ending) => TYPES[ending]?.startsWith(entry.replace(/\*$/, ""))),
  );
  return endings.some((some) => !some.length) ? [] : endings.flat();
}

/** The same as media types alone. Empty if it names an ending whose type is not known. */
export function typesIn(list: string): string[] {
  const types = acceptedIn(list).map((entry) => (entry.startsWith(".") ? TYPES[entry.slice(1)] : entry));
  return types.every((type) => type !== undefined) ? types : [];
}
