import type { FieldSpec, Values } from "../../engine/spec";
import { isObject, mapValues, record } from "../../engine/values";
import { Row } from "../backend";
import { encode, fieldsOf, pointer } from "./json";

const TIMES = ["createdAt", "updatedAt"];
const READ_ONLY = ["objectId", ...TIMES];

/** Turns values into Parse's JSON and back. Types come from the project's schema, and else from what has been read. */
export class Codec {
  private readonly learnt = record<FieldSpec>();

  constructor(private readonly schema: () => Record<string, Record<string, FieldSpec>> | undefined) {}

  typeOf(table: string, field: string): Partial<FieldSpec> {
    if (TIMES.includes(field)) return { type: "Date" };
    return this.schema()?.[table]?.[field] ?? this.learnt[`${table}.${field}`] ?? {};
  }

  row(table: string, stored: Values): Row {
    for (const [field, value] of Object.entries(stored)) {
      if (isObject(value) && value.__type && value.__type !== "Object") {
        this.learnt[`${table}.${field}`] = { type: String(value.__type), targetClass: value.className as string };
      }
    }
    return new Row(table, String(stored.objectId), fieldsOf(stored));
  }

  /** For a record of a live event, whose values are bare. */
  plainRow(table: string, values: Values): Row {
    const { objectId, createdAt, updatedAt } = values;
    return this.row(table, { ...this.fields(table, values), objectId, createdAt, updatedAt });
  }

  fields(table: string, values: Values): Values {
    return mapValues(values, (value, field) =>
      READ_ONLY.includes(field) ? undefined : this.value(table, field, value),
    );
  }

  /** Wires carry values unconverted, so a number may come as the text of an input field. */
  value(table: string, field: string, value: unknown): unknown {
    const { type, targetClass } = this.typeOf(table, field);
    if (value === undefined || value === null) return value;
    if (value === "" && type && type !== "String") return null;
    if (type === "Date" || value instanceof Date) return encode(dateOf(field, value));
    if (type === "Pointer" && targetClass && typeof value === "string") return pointer(targetClass, value);
    if (type === "Number" && typeof value === "string" && Number.isFinite(Number(value))) return Number(value);
    if (type === "String" && (!isObject(value) || value.__type === "File")) return String(value);
    if (value instanceof Blob) throw new Error(`The file for “${field}” must go through Upload File first.`);
    if ((type === "File" || type === "GeoPoint") && isObject(value)) return { ...value, __type: type };
    return encode(value);
  }
}

function dateOf(field: string, value: unknown): unknown {
  if (isObject(value) && !(value instanceof Date)) return value;
  const date = new Date(value as string);
  if (Number.isNaN(date.getTime())) throw new Error(`“${field}” holds dates, and “${value}” is not one.`);
  return date;
}
