import { freshId } from "../../data/model";
import type { Options } from "./client";

/** A multipart body as bytes, which also the preview and an extension's worker can pass on. */
export async function formOf(parts: [name: string, value: string | Blob, fileName?: string][]): Promise<Options> {
  const boundary = freshId() + freshId();
  const quoted = (text: string) => `"${text.replace(/["\r\n\\]/g, encodeURIComponent)}"`;
  const pieces = parts.flatMap(([name, value, fileName = "file"]) => {
    const file =
      typeof value === "string"
        ? ""
        : `; filename=${quoted(fileName)}\r\nContent-Type: ${value.type || "application/octet-stream"}`;
    return [`--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}${file}\r\n\r\n`, value, "\r\n"];
  });
  return {
    body: await new Blob([...pieces, `--${boundary}--\r\n`]).arrayBuffer(),
    headers: { "Content-Type": `multipart/form-data; boundary=${boundary}` },
    slow: true,
  };
}

/** The file itself as the body. */
export const bodyOf = async (file: Blob): Promise<Options> => ({
  body: await file.arrayBuffer(),
  headers: { "Content-Type": file.type || "application/octet-stream" },
  slow: true,
});

/** With a random stem, so that no file replaces another, and only characters that every store takes. */
export const storedName = (name: string): string =>
  `${[...crypto.getRandomValues(new Uint8Array(8))].map((byte) => byte.toString(16).padStart(2, "0")).join("")}_${name.replace(/[^\w.-]/g, "_")}`;
