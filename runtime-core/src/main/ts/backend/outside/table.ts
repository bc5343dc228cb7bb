import type { FieldModel, OutsideSpec, TableModel, Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { cloudFile, Row } from "../backend";
import type { Service } from "./service";

export const USERS = "_User";

const UNKNOWN: FieldModel = { type: "unknown" };
const TEXT = /^(string|text|email|url|password|enum)$/;
const NUMBER = /^(number|integer|float)$/;
const TIMES = ["createdAt", "updatedAt"];

export const isText = ({ type }: FieldModel): boolean => TEXT.test(type);
export const isNumber = ({ type }: FieldModel): boolean => NUMBER.test(type);
export const isFile = (value: unknown): value is Values => isObject(value) && value.__type === "File";

/** Large numbers come as text, and stay so where a number would lose digits. */
function numberOf(value: unknown): unknown {
  const isExact = typeof value === "string" && value.replace(/\D/g, "").replace(/^0+|0+$/g, "").length <= 15;
  return isExact && Number.isFinite(Number(value)) ? Number(value) : value;
}

/** A time without a zone counts as UTC, which is how it was written. */
const dateOf = (value: unknown): Date =>
  new Date(typeof value === "string" ? value.replace(/^(\S{10})[ T]([\d:.]+)(Z?)$/, "$1T$2Z") : (value as number));

/** One table of a service: turns its keys into the app's ids, and its values into the app's, and back. */
export class Table {
  readonly key: string;
  readonly model: TableModel;
  private keyless = 0;

  constructor(
    readonly name: string,
    private readonly spec: OutsideSpec,
    private readonly service: Service,
  ) {
    const known = Object.hasOwn(spec.tables, name) ? spec.tables[name] : undefined;
    this.model = known ?? { key: service.isParse ? "objectId" : "id", fields: {} };
    this.key = this.model.key;
  }

  /** The local backend's names for the id and the two times work everywhere. */
  nameOf(field: string): string {
    return field === "objectId" ? this.key : (TIMES.includes(field) && this.model.aliases?.[field]) || field;
  }

  field(name: string): FieldModel {
    return Object.hasOwn(this.model.fields, name) ? this.model.fields[name] : UNKNOWN;
  }

  related(name: string): Table {
    return new Table(name, this.spec, this.service);
  }

  /** The app keeps all Objects by their id, so record 1 of one table needs another id than record 1 of the next. */
  idOf(key: unknown): string {
    const isUnique = this.name === USERS || (this.service.hasUniqueIds && !this.spec.prefix);
    return isUnique ? String(key) : `${this.spec.prefix}${this.name}:${key}`;
  }

  /** Takes an id, a record or a bare key. */
  keyOf(value: unknown): unknown {
    const key = this.bare(value);
    return isNumber(this.field(this.key)) ? numberOf(key) : key;
  }

  private bare(value: unknown): unknown {
    const id = value instanceof Row ? value.id : value;
    const starts = [this.name, ...Object.keys(this.spec.tables)].map((table) => `${this.spec.prefix}${table}:`);
    return typeof id === "string" ? id.slice(starts.find((start) => id.startsWith(start))?.length) : id;
  }

  row(stored: Values): Row {
    const fields = mapValues(stored, (value, name) => {
      if (name === this.key && !Object.hasOwn(this.model.fields, name)) return undefined;
      const decoded = this.decode(value, this.field(name), stored);
      return TIMES.includes(name) && decoded instanceof Date ? decoded.toISOString() : decoded;
    });
    for (const [alias, name] of Object.entries(this.model.aliases ?? {})) {
      if (fields[name] instanceof Date) fields[alias] = fields[name].toISOString();
    }
    return new Row(this.name, this.idOf(stored[this.key] ?? `#${++this.keyless}`), fields);
  }

  private decode(value: unknown, field: FieldModel, stored: Values): unknown {
    if (value === null || (value === "" && field !== UNKNOWN && !isText(field))) return null;
    const special = this.service.decode?.(value, field, stored, this);
    if (special !== undefined) return special;
    if (field.type.startsWith("date")) return dateOf(value);
    if (isNumber(field)) return numberOf(value);
    if (/^(file|image)$/.test(field.type) && typeof value === "string") return cloudFile({ name: value, url: value });
    if (!field.target) return value;
    const target = this.related(field.target);
    const pointer = (key: unknown) => (isObject(key) ? key : new Row(target.name, target.idOf(key)));
    return Array.isArray(value) ? value.map(pointer) : pointer(value);
  }

  /** Wires carry values unconverted, so a number may come as the text of an input field. */
  cast(name: string, value: unknown): unknown {
    const field = this.field(name);
    if (value === null || (value === "" && field !== UNKNOWN && !isText(field))) return null;
    if (field.target) {
      const target = this.related(field.target);
      return Array.isArray(value) ? value.map((one) => target.keyOf(one)) : target.keyOf(value);
    }
    if (name === this.key || field.type === "uuid") return this.keyOf(value);
    if (isNumber(field)) return numberOf(this.bare(value));
    if (field.type === "boolean") return !!value && value !== "false";
    if (field.type.startsWith("date")) {
      const date = dateOf(value);
      if (Number.isNaN(date.getTime())) throw new Error(`“${name}” holds dates, and “${value}” is not one.`);
      return date;
    }
    if (isText(field) && value instanceof Row) return value.id;
    return isText(field) && !isObject(value) ? String(value) : value;
  }

  /** Takes what `cast` gives. */
  encode(name: string, value: unknown): unknown {
    const field = this.field(name);
    const special = value === null ? value : this.service.encode?.(value, field);
    if (special !== undefined) return special;
    if (value instanceof Date) return value.toISOString().slice(0, field.type === "date" ? 10 : undefined);
    if (isObject(value) && "arrayBuffer" in value) {
      throw new Error(`The file for “${name}” must go through Upload File first.`);
    }
    return isFile(value) ? value.url : value instanceof Row ? value.id : value;
  }

  data(values: Values): Values {
    const isClosed = !this.service.isSchemaless && Object.keys(this.model.fields).length;
    return mapValues(values, (value, name) => {
      const field = this.field(name);
      if (value === undefined || field.readOnly || name === "objectId" || this.nameOf(name) !== name) return undefined;
      // Some services would drop it without a word.
      if (field === UNKNOWN && isClosed) {
        throw new Error(`“${this.name}” has no field “${name}”. Add it in ${this.spec.name}, and sync the schema.`);
      }
      return this.encode(name, this.cast(name, value));
    });
  }
}
