import type { Values } from "../../engine/spec";
import { isObject, prefixed } from "../../engine/values";
import { asText, encodePairs, pairsOf, parsedIfJson, withQuery } from "./query";

export interface Message {
  url: string;
  method: string;
  headers: Headers;
  body?: string | ArrayBuffer;
}

/** The request that the inputs of an HTTP Request node describe. It throws if they describe none. */
export async function compose(inputs: Values): Promise<Message> {
  if (!inputs.url) throw new Error("No URL is set.");
  const address = String(inputs.url)
    .trim()
    .replace(/\{(\w+)\}/g, (_, name) => pathPart(name, inputs[`path-${name}`]));
  const url = withQuery(address, prefixed("query-", inputs));
  const method = String(inputs.method ?? "GET").toUpperCase();
  const headers = new Headers();
  for (const [name, value] of pairsOf({ ...prefixed("headers-", inputs), ...authorization(inputs) })) {
    try {
      headers.append(name, asText(value));
    } catch {
      throw new Error(`The header “${name}” has a line break or another character that a header cannot hold.`);
    }
  }
  const content = method === "GET" || method === "HEAD" ? undefined : contentOf(inputs);
  if (!content) return { url, method, headers };
  const [type, body] = content;
  if (!headers.has("Content-Type") || inputs.bodyType === "multipart") headers.set("Content-Type", type);
  // The editor's embedded browser never finishes sending a Blob.
  return { url, method, headers, body: body instanceof Blob ? await body.arrayBuffer() : body };
}

function pathPart(name: string, value: unknown): string {
  const text = String(value ?? "");
  // Left empty, or as dots, it would make the address mean something else, such as all records in place of one.
  if (/^\.{0,2}$/.test(text)) throw new Error(`{${name}} in the URL has no usable value.`);
  return encodeURIComponent(text);
}

function authorization({ authType, token, username = "", password = "" }: Values): Values {
  if (authType === "bearer" && token) return { Authorization: `Bearer ${token}` };
  if (authType !== "basic") return {};
  const bytes = new TextEncoder().encode(`${username}:${password}`);
  return { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` };
}

function contentOf(inputs: Values): [type: string, body: string | Blob] | undefined {
  const { bodyType = "json", body } = inputs;
  if (bodyType === "file") {
    if (!(body instanceof Blob)) throw new Error("No file has arrived at Body.");
    return [typeOf(body), body];
  }
  const listed = prefixed("body-", inputs);
  const hasFields = bodyType !== "text" && Object.keys(listed).length > 0;
  if (!hasFields && (body ?? "") === "") return undefined;
  if (bodyType === "text") return ["text/plain;charset=UTF-8", asText(body)];
  const data = typeof body === "string" ? parsedIfJson(body) : body;
  const fields = { ...(isObject(data) && data), ...listed };
  if (bodyType === "multipart") return multipart(fields);
  if (bodyType === "form")
    return ["application/x-www-form-urlencoded", isObject(data) || hasFields ? encodePairs(fields) : asText(body)];
  if (body && typeof body === "string" && data === body) throw new Error("Body is not valid JSON.");
  return ["application/json", hasFields ? JSON.stringify(fields) : asText(body)];
}

const typeOf = (file: Blob): string => file.type || "application/octet-stream";

function multipart(fields: Values): [string, Blob] {
  const boundary = `soba${crypto.getRandomValues(new Uint32Array(4)).join("")}`;
  const quoted = (name: string) => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts = pairsOf(fields).flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}`;
    if (!(value instanceof Blob)) return [`${head}\r\n\r\n${asText(value)}\r\n`];
    const fileName = quoted((value as File).name ?? "file");
    return [`${head}; filename=${fileName}\r\nContent-Type: ${typeOf(value)}\r\n\r\n`, value, "\r\n"];
  });
  return [`multipart/form-data; boundary=${boundary}`, new Blob([...parts, `--${boundary}--\r\n`])];
}
