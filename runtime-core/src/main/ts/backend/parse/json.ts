// Parse's JSON for the values that JSON itself lacks.
import type { Values } from "../../engine/spec";
import { isObject, mapValues } from "../../engine/values";
import { cloudFile, Row } from "../backend";

const NOT_FIELDS = ["__type", "className", "objectId", "ACL", "sessionToken"];

export const pointer = (className: string, objectId: unknown): Values => ({ __type: "Pointer", className, objectId });

export function encode(value: unknown): unknown {
  if (value instanceof Row) return pointer(value.table, value.id);
  if (value instanceof Date) return { __type: "Date", iso: value.toISOString() };
  if (Array.isArray(value)) return value.map(encode);
  return isObject(value) ? mapValues(value, encode) : value;
}

export function decode(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(decode);
  if (!isObject(value)) return value;
  switch (value.__type) {
    case "Pointer":
      return new Row(String(value.className), String(value.objectId));
    case "Object":
      return new Row(String(value.className), String(value.objectId), fieldsOf(value));
    case "Date":
      return new Date(String(value.iso));
    case "File":
      return cloudFile(value);
    case "GeoPoint":
      return { latitude: value.latitude, longitude: value.longitude };
    case "Relation":
      return undefined;
    default:
      return mapValues(value, decode);
  }
}

export const fieldsOf = (stored: Values): Values =>
  mapValues(stored, (value, name) => (NOT_FIELDS.includes(name) ? undefined : decode(value)));
