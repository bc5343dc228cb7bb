import type { OutsideSpec, Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { BackendError, type Progress } from "../backend";
import type { Platform, Reply } from "../platform";
import type { Service } from "./service";
import type { OutsideSession } from "./session";

const PATIENCE = 30_000;
const RETRIES = 3;
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 30_000;
const INVALID_PARSE_SESSION = 209;

/** What the place where an adapter runs gives it. */
export interface Surroundings {
  spec: OutsideSpec;
  platform: Platform;
  /** Returns a function that cancels the call. */
  after(milliseconds: number, action: () => void): () => void;
  /** The token of whoever is logged in to another backend. */
  tokenFrom?(backend: string): Promise<string | undefined>;
  /** Only workflows have the admin's rights. */
  adminHeaders?(renew: boolean): Promise<Record<string, string> | undefined>;
}

export interface Options {
  query?: Values;
  /** JSON, unless it is bytes or text. */
  body?: unknown;
  headers?: Record<string, string>;
  /** In place of the present user's. Null for none. */
  token?: string | null;
  /** Whether sending it twice does no harm, as with any GET. */
  reads?: boolean;
  /** Whether it may take any time. */
  slow?: boolean;
  /** A status that is no failure. */
  allowed?: number;
  progress?: Progress;
}

export interface Answer<T> extends Reply {
  json: T;
}

export const pathOf = (...segments: unknown[]): string =>
  segments
    .map((segment) => {
      // No escape keeps these from being read as a way up the path.
      if (/^\.{0,2}$/.test(String(segment))) throw new Error(`“${segment}” is no name or id of anything.`);
      return `/${encodeURIComponent(String(segment))}`;
    })
    .join("");

export const queryOf = (values: Values): string =>
  Object.entries(mapValues(values, (value) => (isObject(value) ? JSON.stringify(value) : value)))
    .map((pair) => pair.map((part) => encodeURIComponent(String(part))).join("="))
    .join("&");

/** Finds the words in the forms that services give their errors. */
export function causeIn(said: unknown): string {
  if (Array.isArray(said)) return said.map(causeIn).join(" ");
  if (!isObject(said)) return typeof said === "string" ? said : "";
  const byField = Object.entries(isObject(said.data) ? said.data : {}).map(([name, why]) => `${name}: ${causeIn(why)}`);
  const main = said.message ?? said.msg ?? said.error_description ?? said.errors ?? said.error;
  return [causeIn(main), ...byField].join(" ");
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text || "{}");
  } catch {
    return undefined;
  }
}

/** Sends an adapter's requests as whoever the app is, and sends one again only where that is safe. */
export class Client {
  readonly spec: OutsideSpec;
  service!: Service;
  session!: OutsideSession;
  /** A log-in that is under way, for which requests wait. */
  pending?: Promise<unknown>;

  constructor(readonly surroundings: Surroundings) {
    this.spec = surroundings.spec;
  }

  async json<T = Values>(method: string, path: string, options?: Options): Promise<T> {
    return (await this.send<T>(method, path, options)).json;
  }

  /** The path may be a whole address. */
  async send<T = Values>(method: string, path: string, options: Options = {}): Promise<Answer<T>> {
    const { name } = this.spec;
    const reads = options.reads ?? method === "GET";
    let renew = false;
    for (let attempt = 0; ; attempt++) {
      const token = options.token === undefined ? await this.token() : (options.token ?? undefined);
      const call = await this.callOf(method, path, options, token, renew);
      const started = Date.now();
      const reply = await this.surroundings.platform.send(call, options.progress).catch(() => undefined);
      const status = reply?.status ?? 0;
      const json = reply && parsed(reply.text);
      if (reply && json !== undefined && (status < 300 || status === options.allowed)) {
        return { ...reply, json: json as T };
      }

      const code = isObject(json) ? json.code : undefined;
      const isExpired = status === 401 || (this.service.isParse && code === INVALID_PARSE_SESSION);
      if (isExpired && !renew && options.token === undefined) {
        renew = true;
        if (this.surroundings.adminHeaders) continue;
        // Once the session is lost, a write would be made as somebody else.
        if (token && token === this.session.token && ((await this.session.renew()) || reads)) continue;
      }
      const timedOut = !reply && Date.now() - started >= PATIENCE - 100;
      const isPassing = reads && !timedOut && (!reply || (status >= 502 && status <= 504));
      const asked = reply?.headers?.["retry-after"];
      const pause = asked ? Number(asked) * 1000 || Date.parse(asked) - Date.now() : FIRST_PAUSE * 3 ** attempt;
      if ((status === 429 || isPassing) && attempt < (reply ? RETRIES : 1) && !(pause > LONGEST_PAUSE)) {
        await new Promise<void>((resolve) => this.surroundings.after(Math.max(0, pause || 0), resolve));
        continue;
      }

      const doubt = reads ? "" : " The change may or may not have been made.";
      if (timedOut) throw new BackendError(`${name} gave no answer within 30 seconds.${doubt}`, 0);
      if (!reply) {
        const advice = "Check the address and the network, and that it allows this app's origin (CORS).";
        throw new BackendError(`${name} cannot be reached at ${this.spec.url}. ${advice}${doubt}`, 0);
      }
      const cause = status === 429 ? `${name} gets too many requests. Try again later.` : causeIn(json).trim();
      throw new BackendError(cause || `${name} gave an answer that cannot be used (status ${status}).`, status);
    }
  }

  /** That of the user, else the app's own. */
  async token(): Promise<string | undefined> {
    const { method, key, from } = this.spec.auth;
    await this.pending;
    const user = await this.session.freshToken();
    if (user || method !== "runtime") return user ?? (method === "static-token" ? key : undefined);
    return this.surroundings.tokenFrom?.(from ?? "_own");
  }

  private async callOf(method: string, path: string, options: Options, token: string | undefined, renew: boolean) {
    const { auth, url } = this.spec;
    const { body, query = {} } = options;
    const isRaw = body instanceof ArrayBuffer || typeof body === "string";
    const headers: Record<string, string> = {
      ...(body !== undefined && { "Content-Type": "application/json" }),
      ...this.service.keyHeaders?.(auth.method === "static-token" || auth.method === "api-key" ? "" : (auth.key ?? "")),
      ...(auth.method === "api-key" && auth.key && { [auth.header || "X-API-Key"]: auth.key }),
      ...(auth.method === "public-key" && auth.key && !this.service.keyHeaders && bearer(auth.key)),
      ...(token && (this.service.tokenHeaders ?? bearer)(token)),
    };
    const isElsewhere = /^https?:/i.test(path);
    const address = isElsewhere ? path : url + path;
    // The admin's secret is for the service's own address alone.
    const admin = isElsewhere ? undefined : await this.surroundings.adminHeaders?.(renew);
    const search = queryOf(query);
    return {
      method,
      url: address + (search && (address.includes("?") ? "&" : "?") + search),
      headers: { ...(admin ? { "Content-Type": "application/json", ...admin } : headers), ...options.headers },
      body: isRaw || body === undefined ? body : JSON.stringify(body),
      patience: options.slow ? undefined : PATIENCE,
    };
  }
}

const bearer = (token: string) => ({ Authorization: `Bearer ${token}` });
