// All that nodes and scripts ask of a backend. An adapter for a kind of service implements `Backend`.
import type { Emitter } from "../data/emitter";
import type { Values } from "../engine/spec";
import type { Filter } from "./filter";

/** A record as it is stored. One without fields only points to it. */
export class Row {
  constructor(
    readonly table: string,
    readonly id: string,
    readonly fields?: Values,
  ) {}
}

/** Its message is meant for the Error output. */
export class BackendError extends Error {
  constructor(
    message: string,
    /** The HTTP status, or 0 if no answer came. */
    readonly status: number,
    readonly code?: number,
  ) {
    super(message);
  }

  override toString(): string {
    return this.message;
  }
}

export interface CloudFile {
  name: string;
  url: string;
}

const FILE = {
  getName(this: CloudFile): string {
    return this.name;
  },
  getUrl(this: CloudFile): string {
    return this.url;
  },
  toString(this: CloudFile): string {
    return this.url;
  },
};

/** Its text is its address. It is no class, so that it survives where only plain data does. */
export const cloudFile = ({ name, url }: Values): CloudFile =>
  Object.assign(Object.create(FILE), { __type: "File", name, url });

export interface Query {
  filter?: Filter;
  /** Fields, each with a `-` in front for descending. */
  sort?: string[];
  limit?: number;
  skip?: number;
  include?: string[];
  select?: string[];
  count?: boolean;
}

/** By user id, `*` or `role:<name>`. */
export type Access = Record<string, { read?: boolean; write?: boolean }>;

/** By result, an operation and its field: `{total: {sum: "price"}}`. */
export type Totals = Record<string, Record<string, string>>;

export type Progress = (progress: { loaded: number; total: number }) => void;

export type LiveState = "off" | "connecting" | "live" | "offline" | "refused" | "unavailable";

export type ChangeKind = "create" | "update" | "delete";

export interface Watcher {
  /** The result may differ now. */
  stale(): void;
  entered(state: LiveState, cause?: string): void;
  /** Not every service tells what the record was before. */
  changed?(kind: ChangeKind, row: Row, before?: Row): void;
}

export type SessionEvent = "loggedIn" | "loggedOut" | "sessionGained" | "sessionLost";

/** Emits `change`, with an event if the user is another one. */
export interface Session extends Emitter<SessionEvent | undefined> {
  /** False until the stored session is read, which some places cannot do at once. */
  readonly known: boolean;
  readonly ready: Promise<void>;
  readonly user?: Row;
}

export interface Backend {
  /** The id that the app knows a record by, given that id or the service's own key. */
  idOf(table: string, id: string): string;
  find(table: string, query: Query): Promise<{ rows: Row[]; total?: number }>;
  get(table: string, id: string, include?: string[]): Promise<Row>;
  distinct(table: string, field: string, filter?: Filter): Promise<unknown[]>;
  aggregate(table: string, totals: Totals, filter?: Filter): Promise<Values>;
  /** Returns a function that ends the watching. */
  watch(table: string, filter: Filter | undefined, watcher: Watcher): () => void;

  /** Writes give back the fields that they have set. */
  create(table: string, fields: Values, access?: Access): Promise<Row>;
  update(table: string, id: string, fields: Values, access?: Access): Promise<Row>;
  increment(table: string, id: string, amounts: Values): Promise<Row>;
  relate(owner: Row, field: string, target: { table?: string; id: string }, linked: boolean): Promise<Row>;
  delete(table: string, id: string): Promise<void>;

  createMany(table: string, list: Values[]): Promise<Row[]>;
  updateMany(table: string, ids: string[], fields: Values): Promise<Row[]>;
  deleteMany(table: string, ids: string[]): Promise<void>;

  readonly session: Session;
  /** Only there if users log in on another site. Says whether the app has just come back from that. */
  readonly arrival?: Promise<boolean>;
  /** That of the user who is logged in. */
  token(): Promise<string | undefined>;
  signUp(fields: Values): Promise<void>;
  logIn(username: unknown, password: unknown): Promise<void>;
  /** Takes over the session with this token, or else reads the present user anew. */
  resume(token?: string): Promise<void>;
  logOut(): Promise<void>;
  sendMail(purpose: "verify" | "reset", email: unknown): Promise<void>;
  verifyEmail(username: string, token: string): Promise<void>;
  resetPassword(username: string, token: string, password: string): Promise<void>;

  upload(file: Blob, name: string, progress?: Progress): Promise<CloudFile>;
  config?(): Promise<Values>;
  call(name: string, parameters: Values): Promise<unknown>;
}

export const chunksOf = <T>(items: T[], size: number): T[][] =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));

/** The most writes that Parse and PocketBase take in one request. */
const BATCH_SIZE = 50;

/** Writes one part after the other. A failure says how far that came. */
export async function inBatches<T, R>(items: T[], write: (some: T[]) => Promise<R[]>, size = BATCH_SIZE): Promise<R[]> {
  const written: R[] = [];
  for (const [done, some] of chunksOf(items, size).entries()) {
    try {
      written.push(...(await write(some)));
    } catch (error) {
      if (done) (error as Error).message += ` The first ${done * size} of ${items.length} were written.`;
      throw error;
    }
  }
  return written;
}
