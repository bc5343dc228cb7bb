// What differs from one kind of service to the next. `OutsideBackend` builds all that nodes ask for on top of it.
import type { FieldModel, Values } from "../../engine/spec";
import type { Access, ChangeKind, CloudFile, Progress } from "../backend";
import type { Test } from "./condition";
import type { Grant } from "./session";
import type { Table } from "./table";

export interface Order {
  field: string;
  descending: boolean;
}

export interface Request<Clause> {
  where?: Clause;
  sort: Order[];
  offset: number;
  limit: number;
  count: boolean;
  /** The `next` of the page before. */
  cursor?: unknown;
}

export interface Page {
  stored: Values[];
  total?: number;
  next?: unknown;
  /** Left out where a short page may only be the service's own limit. */
  isLast?: boolean;
}

export interface Accounts {
  logIn(name: string, password: string): Promise<Grant>;
  /** Gives nothing if the address must be confirmed first. */
  signUp?(fields: Values): Promise<Grant | undefined>;
  refresh?(grant: Grant): Promise<Grant>;
  /** The user whose token this is, with an `id`. */
  read(token: string): Promise<Values>;
  update?(id: string, fields: Values): Promise<unknown>;
  logOut?(grant: Grant): Promise<unknown>;
  sendMail?(purpose: "verify" | "reset", email: string): Promise<unknown>;
  /** For a log-in on another site: gives the session if the app has just come back from there. */
  arrive?(): Promise<Grant | undefined>;
}

/** One connection for live updates, as an adapter sees it. */
export interface Feed {
  tables: Table[];
  token?: string;
  /** Opens the connection. `ping` is sent now and then, and must be answered. */
  open(url: string, heard: (message: Values) => void, options: Opening): (message: Values) => void;
  isOpen(): boolean;
  ready(table: Table): void;
  changed(table: Table, kind: ChangeKind, stored: Values, before?: Values): void;
  refused(cause: string, table?: Table): void;
  lost(): void;
}

export interface Opening {
  opened?(): void;
  ping?: Values;
  /** Makes it an event stream, whose events have these names. */
  events?: string[];
}

/** What is optional is missing where the service has no such thing. */
export interface Service<Clause = unknown> {
  /** Whether no two records of any tables share an id. */
  hasUniqueIds?: boolean;
  /** Whether it takes fields that the schema does not have. */
  isSchemaless?: boolean;
  /** Whether it searches text with SQL's LIKE, which has wildcards and may fold only ASCII. */
  usesLike?: boolean;
  /** Whether it has access rules for each record, and judges lists, relations and places itself. */
  isParse?: boolean;
  /** What it stores in place of null. */
  blankOf?(field: FieldModel): unknown;
  keyHeaders?(key: string): Record<string, string>;
  tokenHeaders?(token: string): Record<string, string>;

  /** A test in the service's words, or nothing if it cannot make that one exactly. */
  clause?(test: Test, table: Table): Clause | undefined;
  join?(any: boolean, clauses: Clause[]): Clause | undefined;
  sorts?(table: Table, sort: Order[], where?: Clause): boolean | Promise<boolean>;
  page(table: Table, request: Request<Clause>): Promise<Page>;
  /** Without it, a record is looked for by its key. */
  get?(table: Table, key: unknown): Promise<Values>;

  /** For values that are not null. Gives nothing where the usual form is right. */
  encode?(value: unknown, field: FieldModel): unknown;
  decode?(value: unknown, field: FieldModel, stored: Values, table: Table): unknown;

  /** Writes give what the service tells of the record. */
  create(table: Table, data: Values, access?: Access): Promise<Values>;
  update(table: Table, key: unknown, data: Values, access?: Access): Promise<Values>;
  delete(table: Table, key: unknown): Promise<unknown>;
  createMany?(table: Table, list: Values[]): Promise<Values[]>;
  updateMany?(table: Table, keys: unknown[], data: Values): Promise<Values[]>;
  deleteMany?(table: Table, keys: unknown[]): Promise<unknown>;
  increment?(table: Table, key: unknown, amounts: Values): Promise<Values>;
  relate?(table: Table, key: unknown, field: string, target: string, linked: boolean): Promise<Values>;

  accounts?: Accounts;
  upload?(file: Blob, name: string, progress?: Progress): Promise<CloudFile>;
  call?(name: string, parameters: Values): Promise<unknown>;
  listen?(feed: Feed): void;
}
