import { Emitter } from "../data/emitter";
import type { Model } from "../data/model";

import type { Values } from "../engine/spec";
import type { Session, SessionEvent } from "./backend";
import type { Records } from "./records";

/** Who is logged in, as an Object. It emits each event of the session under its own name, after `change`. */
export class Users extends Emitter<SessionEvent | undefined> {
  current?: Model;
  readonly session: Session;

  constructor(private readonly records: Records) {
    super();
    this.session = this.records.backend.session;
    this.session.on("change", (event) => this.follow(event));
    this.follow();
  }

  signUp(values: Values): Promise<void> {
    return this.records.backend.signUp(this.records.plain({ ...values, email: values.email || undefined }) as Values);
  }

  async save(values: Values): Promise<void> {
    await this.session.ready;
    if (!this.current || !this.session.user) throw new Error("Nobody is logged in.");
    await this.records.save(this.session.user.table, this.current, values);
  }

  private follow(event?: SessionEvent): void {
    const { user } = this.session;
    this.current = user && this.records.adopt(user);
    this.emit("change", event);
    if (event) this.emit(event, event);
  }
}

const USERS = new WeakMap<Records, Users>();

export function usersOf(records: Records): Users {
  if (!USERS.has(records)) USERS.set(records, new Users(records));
  return USERS.get(records) as Users;
}
