import { Emitter } from "../../data/emitter";
import type { Values } from "../../engine/spec";
import { type BackendError, Row, type Session, type SessionEvent } from "../backend";
import type { Platform } from "../platform";
import type { Accounts } from "./service";
import { USERS } from "./table";

const FORMAT = 1;
/** A token with less time left may expire on its way. */
const MARGIN = 30_000;

/** What a log-in gives. */
export interface Grant {
  token: string;
  refresh?: string;
  /** In milliseconds since 1970. Without it, the token itself is asked. */
  expires?: number;
  user?: Values;
}

export function claimsOf(token: string): Values {
  try {
    const bytes = atob(token.split(".")[1].replace(/-/g, "+").replace(/_/g, "/"));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (letter) => letter.charCodeAt(0))));
  } catch {
    return {};
  }
}

export const isRefusal = ({ status }: BackendError): boolean => status >= 400 && status < 500 && status !== 429;

/** The user who is logged in to one service. All windows of the app share it. */
export class OutsideSession extends Emitter<SessionEvent | undefined> implements Session {
  known = false;
  readonly ready: Promise<void>;
  user?: Row;
  grant?: Grant;
  private renewal?: Promise<boolean>;

  constructor(
    private readonly key: string,
    private readonly platform: Platform,
    private readonly accounts: Accounts | undefined,
  ) {
    super();
    this.ready = new Promise((resolve) =>
      platform.follow(key, (text) => {
        const grant = parsed(text);
        const switched = this.known && grant?.user?.id !== this.grant?.user?.id;
        this.known = true;
        this.adopt(grant, switched ? (grant ? "loggedIn" : "loggedOut") : undefined);
        resolve();
      }),
    );
  }

  get token(): string | undefined {
    return this.grant?.token;
  }

  /** Some services take an expired token for none, and would answer with less and no error. */
  async freshToken(): Promise<string | undefined> {
    await this.ready;
    const { token, expires } = this.grant ?? {};
    if (token && (expires ?? Number(claimsOf(token).exp) * 1000) < Date.now() + MARGIN) await this.renew();
    return this.token;
  }

  /** Says whether the session goes on. A refresh token works once, so all who wait share one request. */
  renew(): Promise<boolean> {
    this.renewal ??= this.refresh().finally(() => {
      this.renewal = undefined;
    });
    return this.renewal;
  }

  private async refresh(): Promise<boolean> {
    const { grant } = this;
    if (!grant) return false;
    const next = await this.accounts?.refresh?.(grant).catch((error: BackendError) => {
      if (!isRefusal(error)) throw error;
    });
    // Another window may have been quicker.
    if (grant.token === this.token)
      this.set(next ? { user: grant.user, ...next } : undefined, next ? undefined : "sessionLost");
    return !!this.grant;
  }

  set(grant: Grant | undefined, event?: SessionEvent): void {
    this.platform.keep(this.key, grant && JSON.stringify({ ...grant, version: FORMAT }));
    this.adopt(grant, event);
  }

  private adopt(grant: Grant | undefined, event?: SessionEvent): void {
    const { id, password: _, ...fields } = grant?.user ?? {};
    this.grant = grant;
    this.user = grant && new Row(USERS, String(id), { ...fields, username: fields.username || fields.email });
    this.emit("change", event);
  }
}

function parsed(text = ""): Grant | undefined {
  try {
    const grant = JSON.parse(text);
    return grant.version === FORMAT && grant.token ? grant : undefined;
  } catch {
    return undefined;
  }
}
