import type { Values } from "../../engine/spec";

/** Names and values as text. A list repeats its name, and what has no value is left out. */
export const pairsOf = (values: Values): [string, unknown][] =>
  Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((part): [string, unknown] => [name, part]),
  );

export const asText = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : typeof value === "object" ? JSON.stringify(value) : String(value);

export const encodePairs = (values: Values): string =>
  pairsOf(values)
    .map(([name, value]) => `${encodeURIComponent(name)}=${encodeURIComponent(asText(value))}`)
    .join("&");

export function withQuery(address: string, values: Values): string {
  const [page] = address.split("#");
  const query = encodePairs(values);
  return query ? page + (page.includes("?") ? "&" : "?") + query : page;
}

/** The data in a JSON text, or else the text itself. */
export function parsedIfJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
