import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { compose, type Message } from "./http-message";
import { parsedIfJson } from "./query";

const MAX_RETRIES = 10;
const LONGEST_WAIT = 60_000;
/** 0 stands for no answer at all. */
const PASSING_FAILURES = [0, 408, 429, 500, 502, 503, 504];

interface Answer {
  status: number;
  headers: Record<string, string>;
  response: unknown;
  error: string;
}

const noAnswer = (error: string): Answer => ({ status: 0, headers: {}, response: null, error });
const isRead = ({ method = "GET" }: Values): boolean => /^(GET|HEAD|OPTIONS)$/i.test(String(method));

export class HttpRequest extends Node {
  override readonly outputs = { loading: false };
  /** The requests under way, and for each whether it only reads. */
  private readonly open = new Map<AbortController, boolean>();

  protected override trigger(port: string): void {
    if (port === "send") this.defer(this.request);
    if (port === "cancel" && this.open.size) {
      for (const request of this.open.keys()) this.close(request);
      this.send("loading", false);
      this.pulse("canceled");
    }
  }

  private async request(): Promise<void> {
    const inputs = { ...this.inputs };
    const request = new AbortController();
    // A slow answer to an earlier read must not overwrite a newer one.
    this.stop();
    this.open.set(request, isRead(inputs));
    this.sendChange("loading", true);
    const answer = await compose(inputs).then(
      (message) => this.persist(message, inputs, request.signal),
      (mistake: Error) => noAnswer(mistake.message),
    );
    if (!this.open.delete(request)) return;
    for (const [port, value] of Object.entries(answer)) this.send(port, value);
    this.sendChange("loading", this.open.size > 0);
    this.pulse(answer.error ? "failure" : "success");
    if (answer.error && !this.hasReceivers("failure") && !this.hasReceivers("error"))
      this.app.host.failed(this, answer.error);
    else this.app.host.succeeded?.(this);
  }

  /** A write that got no answer may still have happened, so it is repeated only if the user says that is safe. */
  private async persist(message: Message, inputs: Values, canceled: AbortSignal): Promise<Answer> {
    const { retries, retryWrites, retryDelay = 500, timeout = 30_000 } = inputs;
    const limit = isRead(inputs) || retryWrites ? Math.min(Number(retries) || 0, MAX_RETRIES) : 0;
    for (let attempt = 0; !canceled.aborted; attempt++) {
      const answer = await this.attempt(message, Number(timeout), canceled);
      if (attempt >= limit || !PASSING_FAILURES.includes(answer.status)) return answer;
      const wait = Number(answer.headers["retry-after"]) * 1000 || Number(retryDelay) * 2 ** attempt;
      await new Promise<void>((resume) => this.app.host.after(Math.min(wait, LONGEST_WAIT), resume));
    }
    return noAnswer("The request was canceled.");
  }

  private async attempt({ url, ...options }: Message, timeout: number, canceled: AbortSignal): Promise<Answer> {
    const attempt = new AbortController();
    canceled.onabort = () => attempt.abort();
    const stopClock = timeout > 0 ? this.app.host.after(timeout, () => attempt.abort()) : undefined;
    try {
      const reply = await fetch(url, { ...options, signal: attempt.signal });
      const { ok, status } = reply;
      const error = ok ? "" : `The server answered ${`${status} ${reply.statusText}`.trim()}.`;
      return { status, headers: Object.fromEntries(reply.headers), response: await contentOf(reply), error };
    } catch {
      return noAnswer(
        attempt.signal.aborted
          ? `The server did not answer within ${timeout} ms.`
          : "The server could not be reached. Check the URL, and that the server allows requests from this app (CORS).",
      );
    } finally {
      stopClock?.();
    }
  }

  private close(request: AbortController): void {
    this.open.delete(request);
    request.abort();
  }

  /** Writes go on, so that leaving a page does not lose what it was saving. */
  protected override stop(): void {
    for (const [request, onlyReads] of this.open) if (onlyReads) this.close(request);
  }
}

async function contentOf(reply: Response): Promise<unknown> {
  const type = reply.headers.get("Content-Type") ?? "";
  if (type && !/^text\/|json|xml|javascript|urlencoded/i.test(type)) return reply.blob();
  const text = await reply.text();
  return /json/i.test(type) || /^\s*[[{]/.test(text) ? parsedIfJson(text) : text;
}
