import { isObject } from "soba/engine/values";
import { described } from "../log";
import { EXTENSION_ID } from "./api";
import type { Part, Parts } from "./parts";

function summary(message: unknown): string {
  if (!isObject(message) || typeof message.action !== "string") return described(message);
  return `“${message.action}”${message.data == null ? "" : ` ${JSON.stringify(message.data)}`}`;
}

/** Carries a message to some parts, and gives the first answer. */
export async function carry(
  parts: Parts,
  from: Part,
  tab: unknown,
  reaches: (part: Part) => boolean,
  message: unknown,
): Promise<unknown> {
  const sent = JSON.parse(JSON.stringify(message) ?? "null");
  parts.note(from, "message", `Sent ${summary(sent)}`);
  await new Promise((later) => setTimeout(later));
  return new Promise((resolve, reject) => {
    let isAnswered = false;
    const results = [...parts.all]
      .filter((part) => part !== from && reaches(part))
      .flatMap((part) =>
        part.dispatch("runtime.onMessage", sent, { id: EXTENSION_ID, url: from.url, tab }, (answer: unknown) => {
          if (!isAnswered && answer !== undefined) parts.note(part, "message", `Answered ${JSON.stringify(answer)}`);
          isAnswered = true;
          resolve(answer);
        }),
      );
    if (!results.length) reject(new Error("Could not establish connection. Receiving end does not exist."));
    else if (!results.includes(true)) resolve(undefined);
  });
}
