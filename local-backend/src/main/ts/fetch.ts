import { bytesOf, type Host } from "./host";
import { Headers, URLSearchParams } from "./url";

interface Reply {
  status: number;
  url: string;
  headers: Record<string, string>;
  text: string;
  /** The bytes, one in each character. */
  latin1: string;
}

interface Options {
  method?: string;
  headers?: unknown;
  body?: unknown;
  signal?: AbortSignal;
}

class AbortSignal {
  aborted = false;
  reason?: unknown;
  private readonly listeners: (() => void)[] = [];

  addEventListener(_: string, listener: () => void): void {
    this.listeners.push(listener);
  }

  abort(reason: unknown = Object.assign(new Error("The request was aborted."), { name: "AbortError" })): void {
    this.aborted = true;
    this.reason = reason;
    for (const listener of this.listeners.splice(0)) listener();
  }
}

export class AbortController {
  readonly signal = new AbortSignal();

  abort(reason?: unknown): void {
    this.signal.abort(reason);
  }
}

const responseOf = ({ status, url, headers, text, latin1 }: Reply) => ({
  status,
  url,
  ok: status >= 200 && status < 300,
  statusText: "",
  headers: new Headers(headers),
  text: async () => text,
  json: async () => JSON.parse(text),
  arrayBuffer: async () => bytesOf(latin1).buffer,
});

export const createFetch =
  (host: Host) =>
  (address: unknown, { method = "GET", body, signal, ...options }: Options = {}) =>
    new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(signal.reason);
      const headers = new Headers(options.headers);
      const isBinary = body instanceof ArrayBuffer || ArrayBuffer.isView(body);
      const content = isBinary || body === undefined || body === null ? body : String(body);
      if (typeof content === "string" && !headers.has("content-type")) {
        headers.set(
          "content-type",
          body instanceof URLSearchParams ? "application/x-www-form-urlencoded" : "text/plain;charset=UTF-8",
        );
      }
      const call = host.call(
        "fetch",
        [String(address), method, Object.fromEntries(headers), content],
        (reply) => resolve(responseOf(reply as Reply)),
        (message) => reject(new Error(message)),
      );
      signal?.addEventListener("abort", () => {
        host.cancel(call);
        reject(signal.reason);
      });
    });
