import { BASE } from "../../dom/assets";
import { surfaceOf } from "../../dom/surface";
import type { App } from "../../engine/app";
import type { Scope } from "../../engine/scope";
import type { Values } from "../../engine/spec";

export const segments = (path: unknown): string[] =>
  String(path ?? "")
    .split("/")
    .filter(Boolean);

export function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

const locationOf = (app: App) => surfaceOf(app).addressBar.location;

/** A page opened as a file cannot change its path, so it uses the hash. */
const usesPath = (app: App): boolean => !!app.spec.pathUrls && locationOf(app).protocol.startsWith("http");

/** Keeps the relative addresses in scripts and styles right while the page's own path changes. */
export function pinRelativeUrls(app: App): void {
  if (!usesPath(app)) return;
  const { document } = surfaceOf(app);
  const base = document.querySelector("base") ?? document.head.appendChild(document.createElement("base"));
  base.href = BASE.href;
}

export function currentPath(app: App): string[] {
  const location = locationOf(app);
  const path = usesPath(app) ? location.pathname.slice(BASE.pathname.length) : location.hash.slice(1);
  return segments(path.replace(/(^|\/)index\.html$/, "")).map(decode);
}

/** The part of the address that the routers and stacks around a component have used. */
export const outerTrail = (scope: Scope): string[] =>
  scope.nearest(({ parent }) => (parent?.parent as { trail?: string[] } | undefined)?.trail) ?? [];

export const currentQuery = (app: App): Values => Object.fromEntries(new URLSearchParams(locationOf(app).search));

export function address(app: App, path: string[], query: Values): string {
  const route = path.map(encodeURIComponent).join("/");
  const pairs = Object.entries(query).map((pair) => pair.map((part) => encodeURIComponent(String(part))).join("="));
  const search = pairs.length ? `?${pairs.join("&")}` : "";
  return usesPath(app) ? BASE + route + search : `${locationOf(app).href.replace(/[?#].*/, "")}${search}#/${route}`;
}
