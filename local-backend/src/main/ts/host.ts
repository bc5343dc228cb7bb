export type Values = Record<string, unknown>;

/** All that a script's context can ask of the backend. It is implemented by HostFunctions.java. */
export interface Host {
  send(node: number, output: string, value: unknown): void;
  pulse(node: number, output: string): void;
  /** Ends a call of a Function, with the cause if it failed. */
  settle(call: number, failure?: string): void;
  get(id: string, name: string): unknown;
  set(id: string, name: string, value: unknown, mode?: "force" | "silent"): void;
  keys(id: string): string[];
  exists(id: string): boolean;
  /** Makes an Object, and gives its id. */
  create(values: unknown): string;
  /** These two give a number for `cancel`. */
  listen(id: string, listener: (name: string, value: unknown, old: unknown) => void): number;
  after(milliseconds: number, action: () => void): number;
  cancel(handle: number): void;
  /** Answers at once. */
  ask(name: string, ...values: unknown[]): unknown;
  /** Answers later, and gives a number for `cancel`. */
  call(name: string, values: unknown[], resolve: (value: unknown) => void, reject: (message: string) => void): number;
}

export const request = <T = unknown>(host: Host, name: string, ...values: unknown[]): Promise<T> =>
  new Promise((resolve, reject) => {
    host.call(name, values, resolve as (value: unknown) => void, (message) => reject(new Error(message)));
  });

export const bytesOf = (latin1: string) => Uint8Array.from(latin1, (character) => character.charCodeAt(0));

/** Adds properties that `for…in` and `Object.keys` do not show. */
export function provide(target: object, members: Values): void {
  for (const [name, value] of Object.entries(members)) {
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

export function describe(error: unknown): string {
  if (!(error instanceof Error))
    return typeof error === "string" ? error : (JSON.stringify(error) ?? "The script failed.");
  // A message that the script chose itself may be meant for the caller, so it stays as it is.
  if (error.name === "Error") return error.message || "The script failed.";
  const line = /\bscript:(\d+)/.exec(error.stack ?? "")?.[1];
  return `${error.name}: ${error.message}${line ? ` (line ${line})` : ""}`;
}
