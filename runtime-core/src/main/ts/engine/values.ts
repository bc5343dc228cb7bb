import type { Values } from "./spec";

const NOTHING = Object.create(null);

/** A record that inherits no keys, so that a port may be called `constructor`. */
export const record = <T = unknown>(): Record<string, T> => Object.create(NOTHING);

export const isObject = (value: unknown): value is Values => typeof value === "object" && value !== null;

/** The entries of a comma-separated list parameter. */
export const names = (list: unknown): string[] =>
  String(list ?? "")
    .split(",")
    .filter(Boolean);

/** What follows `prefix` in the name of a dynamic port, if it has that prefix. */
export const after = (prefix: string, port: string): string | undefined =>
  port.startsWith(prefix) ? port.slice(prefix.length) : undefined;

/** The values of all ports with `prefix`, by the rest of their names. */
export function prefixed(prefix: string, values: Values): Values {
  const found: Values = {};
  for (const port in values) {
    const name = after(prefix, port);
    if (name !== undefined && values[port] !== undefined) found[name] = values[port];
  }
  return found;
}

/** A member for which `change` gives undefined is left out. */
export const mapValues = (values: Values, change: (value: unknown, name: string) => unknown): Values =>
  Object.fromEntries(
    Object.entries(values)
      .map(([name, value]) => [name, change(value, name)])
      .filter(([, value]) => value !== undefined),
  );
