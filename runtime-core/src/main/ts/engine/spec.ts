// What the compiler hands to the runtime. It is written by dev.soba.target.compile.

export type Values = Record<string, unknown>;

/** A cubic Bézier with its times in milliseconds. */
export interface Curve {
  curve: [number, number, number, number];
  dur: number;
  delay: number;
}

/** The layers of parameters that a node and a variant both have. */
export interface Look {
  parameters?: Values;
  /** By breakpoint, each with all that it inherits. */
  breakpoints?: Record<string, Values>;
  /** By state, or by `state:breakpoint`. */
  states?: Record<string, Values>;
  /** State, then port. */
  transitions?: Record<string, Record<string, Curve>>;
  defaultTransitions?: Record<string, Curve>;
}

export interface NodeSpec extends Look {
  /** A built-in type, or a component's name. */
  type: string;
  /** Only the preview has ids; elsewhere a node is known by its place in the list. */
  id?: string;
  parent?: number;
  variant?: string;
  features?: string[];
  /** Script text that was set on array ports. */
  arrays?: Record<string, () => unknown>;
}

export type WireSpec = [from: number, output: string, to: number, input: string, cast?: string];

export interface ComponentSpec {
  /** In file order, parents before children. */
  nodes: NodeSpec[];
  wires?: WireSpec[];
  inputs?: string[];
  /** The node that is shown. */
  root?: number;
}

export interface BreakpointsSpec {
  base: string;
  /** In the order of the cascade. */
  ranges: [id: string, minWidth: number, maxWidth?: number][];
}

export interface FieldSpec {
  type: string;
  targetClass?: string;
}

export interface BackendSpec {
  endpoint: string;
  appId: string;
  /** Only a Soba backend has one. It is empty for one that serves the app, or that a desktop app starts. */
  root?: string;
  deployVersion?: string;
  /** Whether it is a Parse Server up to version 4, which spells the stages of an aggregate without a `$`. */
  oldAggregates?: boolean;
  /** Class, then field. */
  schema?: Record<string, Record<string, FieldSpec>>;
}

export interface FieldModel {
  /** One of `FieldKind`'s ids. */
  type: string;
  native?: string;
  /** The table whose keys it holds. */
  target?: string;
  required?: boolean;
  readOnly?: boolean;
}

/** A GraphQL table's documents, in which `...F` stands for its fields. */
export interface Operations {
  style?: "postgraphile" | "hasura" | "plain";
  filter?: "full" | "equality" | "none";
  list?: string;
  create?: string;
  update?: string;
  delete?: string;
  /** By field, the name that sorts by it. */
  order?: Record<string, string>;
}

export interface TableModel {
  /** Empty if no field tells its records apart. */
  key: string;
  fields: Record<string, FieldModel>;
  /** The fields that stand for `createdAt` and `updatedAt`. */
  aliases?: Record<string, string>;
  operations?: Operations;
}

export interface OAuthSpec {
  clientId: string;
  authorizationUrl: string;
  tokenUrl: string;
  scopes?: string;
}

export interface OutsideSpec {
  name: string;
  adapter: string;
  url: string;
  auth: { method: string; key?: string; header?: string; from?: string; oauth?: OAuthSpec };
  options: Record<string, string | undefined>;
  /** What the ids of its records start with. */
  prefix: string;
  tables: Record<string, TableModel>;
}

export interface AppSpec {
  root?: string;
  /** In place of `root`, where there is no page: all the components that start. */
  roots?: string[];
  components: Record<string, ComponentSpec>;
  /** Type, then name. The default variant has the empty name. */
  variants?: Record<string, Record<string, Look>>;
  colors?: Record<string, string>;
  textStyles?: Record<string, Values>;
  breakpoints?: BreakpointsSpec;
  bodyScroll?: boolean;
  pathUrls?: boolean;
  /** Only there if a node or a script needs it. */
  backend?: BackendSpec;
  /** The outside backends in use, by id. */
  backends?: Record<string, OutsideSpec>;
  /** The id of the active one, if that is not the project's own. */
  activeBackend?: string;
  /** The project's own functions, which stay with its own backend while another is active. */
  ownFunctions?: string[];
  /** Only there if a script asks for them. */
  metadata?: Values;
  settings?: Values;
}
