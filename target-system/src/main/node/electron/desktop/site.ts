import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { extname, join, sep } from "node:path";
import { Readable } from "node:stream";
import { protocol } from "electron";
import { ROOT, settings } from "./settings";

const SCHEME = "app";
const SITE = join(ROOT, "www");
export const ORIGIN = `${SCHEME}://${settings.appId.toLowerCase()}`;

export const START_PAGE = `${ORIGIN}/index.html`;

/** Chromium tells pictures, sound and fonts by their content. */
const TYPES: Record<string, string | undefined> = {
  ".css": "text/css",
  ".htm": "text/html",
  ".html": "text/html",
  ".js": "text/javascript",
  ".json": "application/json",
  ".mjs": "text/javascript",
  ".pdf": "application/pdf",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
  ".vtt": "text/vtt",
  ".wasm": "application/wasm",
};

export const isOwn = (address: string): boolean => address.startsWith(`${ORIGIN}/`);

/** The file of the app at a path, unless the path leads out of its folder. */
export function siteFile(path: string): string | undefined {
  const file = join(SITE, path);
  return file.startsWith(SITE + sep) ? file : undefined;
}

/** Has to be done before Electron is ready. */
export function declareScheme(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges }]);
}

export function serveSite(): void {
  protocol.handle(SCHEME, (request) => answer(request).catch(() => new Response(null, { status: 404 })));
}

async function answer({ url, headers: asked }: Request): Promise<Response> {
  const path = decodeURIComponent(new URL(url).pathname).replace(/\/$/, "/index.html");
  const file = isOwn(url) ? siteFile(path) : undefined;
  const facts = file ? await stat(file) : undefined;
  if (!file || !facts?.isFile()) return new Response(null, { status: 404 });

  const headers = new Headers({ "Content-Security-Policy": settings.contentSecurityPolicy, "Accept-Ranges": "bytes" });
  const type = TYPES[extname(file).toLowerCase()];
  if (type) headers.set("Content-Type", `${type}; charset=utf-8`);
  // A video can be wound only if its parts can be asked for.
  const range = /^bytes=(\d+)-(\d*)$/.exec(asked.get("Range") ?? "");
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(facts.size - 1, Number(range?.[2] || Number.POSITIVE_INFINITY));
  if (start > end) return new Response(null, { status: range ? 416 : 200, headers });
  if (range) headers.set("Content-Range", `bytes ${start}-${end}/${facts.size}`);
  headers.set("Content-Length", String(end - start + 1));
  const body = Readable.toWeb(createReadStream(file, { start, end })) as ReadableStream;
  return new Response(body, { status: range ? 206 : 200, headers });
}
