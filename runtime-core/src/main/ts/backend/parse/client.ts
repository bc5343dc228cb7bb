import type { BackendSpec, Values } from "../../engine/spec";
import { isObject } from "../../engine/values";
import { BackendError, type Progress } from "../backend";
import type { Platform, Reply } from "../platform";
import type { ParseSession } from "./session";

const PATIENCE = 60_000;
const INVALID_SESSION = 209;
const LOOPBACK = /^https?:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/i;

/** For the messages of Parse Server that do not say what is wrong. */
const CLEARER: Record<string, string | undefined> = {
  "Object not found.": "Object not found. The record is gone, or its access rules leave this user out.",
  "Invalid session token": "Invalid session token. The session has ended, so log in again.",
  unauthorized: "The backend does not know this app's id, or the action needs its admin key.",
};

export interface Options {
  headers?: Record<string, string>;
  /** In place of the present session's. Null for none. */
  token?: string | null;
  /** Whether it only reads, and so is worth asking again once a dead session is dropped. */
  reads?: boolean;
  /** Whether it may take any time. */
  slow?: boolean;
  progress?: Progress;
}

/**
 * Sends Parse's requests, and words their failures. It names no installation:
 * Parse Server's CORS rules refuse that header.
 */
export class Client {
  constructor(
    private readonly spec: () => BackendSpec,
    private readonly platform: Platform,
    private readonly session: ParseSession,
  ) {}

  async json(method: string, path: string, body?: Values | ArrayBuffer, options: Options = {}): Promise<Values> {
    await this.session.ready;
    const token = options.token === undefined ? this.session.token : options.token;
    const headers = {
      "Content-Type": "application/json",
      ...(token && { "X-Parse-Session-Token": token }),
      ...options.headers,
    };
    const content = body instanceof ArrayBuffer ? body : body && JSON.stringify(body);
    const { status, text } = await this.send(method, path, content, { ...options, headers });
    const answer = parsed(text);
    if (answer && (status === 200 || status === 201)) return answer;
    if (answer?.code === INVALID_SESSION && token) {
      if (token === this.session.token) this.session.set(undefined, "sessionLost");
      if (options.reads) return this.json(method, path, body, { ...options, reads: false });
    }
    const said = answer?.error ?? answer?.message;
    const cause = isObject(said) ? JSON.stringify(said) : String(said ?? "");
    const message = cause || `${this.spec().endpoint} does not answer like a backend (status ${status}).`;
    throw new BackendError(CLEARER[message] ?? message, status, answer?.code as number | undefined);
  }

  async send(method: string, path: string, body?: string | ArrayBuffer, options: Options = {}): Promise<Reply> {
    const { endpoint, appId } = this.spec();
    const headers = { "X-Parse-Application-Id": appId, ...options.headers };
    const call = { method, url: endpoint + path, headers, body, patience: options.slow ? undefined : PATIENCE };
    try {
      return await this.platform.send(call, options.progress);
    } catch (error) {
      throw new BackendError(this.causeOf(error), 0);
    }
  }

  /** A browser does not tell a server that is down from one that refuses the page's origin. */
  private causeOf(error: unknown): string {
    const { endpoint, root = endpoint } = this.spec();
    if (isObject(error) && error.name === "TimeoutError") return `The backend at ${root} takes too long to answer.`;
    if (globalThis.location?.protocol === "file:") {
      return `The backend is not running at ${root}, or refuses pages that are opened from a file. Serve the app from a web server.`;
    }
    return LOOPBACK.test(endpoint)
      ? `The backend is not running at ${root}. Start it in Soba, or with “soba serve”.`
      : `The backend at ${root} cannot be reached. Check the connection, and that it runs and allows this site.`;
  }
}

function parsed(text: string): Values | undefined {
  try {
    const answer: unknown = JSON.parse(text || "{}");
    return isObject(answer) ? answer : undefined;
  } catch {
    return undefined;
  }
}
