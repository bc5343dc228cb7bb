import { Emitter } from "../../data/emitter";
import type { Values } from "../../engine/spec";
import type { Row, Session, SessionEvent } from "../backend";
import type { Platform } from "../platform";
import type { Codec } from "./codec";

export const USERS = "_User";

/** The user who is logged in, kept where and as Parse's own clients keep it. All windows of the app share it. */
export class ParseSession extends Emitter<SessionEvent | undefined> implements Session {
  known = false;
  readonly ready: Promise<void>;
  user?: Row;
  private stored?: Values;
  private readonly key: string;

  constructor(
    appId: string,
    private readonly platform: Platform,
    private readonly codec: Codec,
  ) {
    super();
    this.key = `Parse/${appId}/currentUser`;
    this.ready = new Promise((resolve) =>
      platform.follow(this.key, (text) => {
        const stored = parsed(text);
        const switched = this.known && stored?.sessionToken !== this.token;
        this.known = true;
        this.adopt(stored, switched ? (stored ? "loggedIn" : "loggedOut") : undefined);
        resolve();
      }),
    );
  }

  get token(): string | undefined {
    return this.stored?.sessionToken as string | undefined;
  }

  set(user: Values | undefined, event?: SessionEvent): void {
    const stored = user && { ...user, password: undefined };
    this.platform.keep(this.key, stored && JSON.stringify(stored));
    this.adopt(stored, event);
  }

  amend(fields: Values): void {
    this.set({ ...this.stored, ...fields });
  }

  private adopt(stored: Values | undefined, event?: SessionEvent): void {
    this.stored = stored;
    this.user = stored && this.codec.row(USERS, stored);
    this.emit("change", event);
  }
}

function parsed(text = ""): Values | undefined {
  try {
    const stored = JSON.parse(text);
    return stored.sessionToken && stored.objectId ? stored : undefined;
  } catch {
    return undefined;
  }
}
