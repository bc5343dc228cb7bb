import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { prefixed } from "../../engine/values";
import { parsedIfJson, withQuery } from "./query";

interface Request {
  resource: string;
  method: string;
  headers: Record<string, string>;
  parameters: Values;
  content?: unknown;
}

type Script = (inputs: Values, outputs: Values, subject: unknown) => void;

export class Rest extends Node {
  private readonly self = {};
  private requests = new AbortController();

  protected override trigger(port: string): void {
    if (port === "fetch") this.defer(this.fetch);
    if (port !== "cancel") return;
    this.requests.abort();
    this.requests = new AbortController();
  }

  private async fetch(): Promise<void> {
    const { inputs } = this;
    const { signal } = this.requests;
    const fill = (_: string, name: string) => String(inputs[`in-${name}`] ?? "");
    const resource = String(inputs.resource ?? "/").replace(/\{(\w+)\}/g, fill);
    const request: Request = { resource, method: String(inputs.method ?? "GET"), headers: {}, parameters: {} };
    if (!this.run(inputs.requestScript, request)) return this.pulse("failure");
    const response = await exchange(request, signal).catch(() => ({ status: 0 }));
    if (signal.aborted) return this.pulse("canceled");
    if (this.disposed) return;
    if (this.run(inputs.responseScript, { ...response, request })) this.app.host.succeeded?.(this);
    this.pulse(response.status >= 200 && response.status < 300 ? "success" : "failure");
  }

  private run(script: unknown, subject: unknown): boolean {
    const outputs: Values = {};
    try {
      (script as Script | undefined)?.call(this.self, prefixed("in-", this.inputs), outputs, subject);
      return true;
    } catch (error) {
      this.app.host.failed(this, error);
      return false;
    } finally {
      for (const name in outputs) this.send(`out-${name}`, outputs[name]);
    }
  }
}

async function exchange({ resource, method, content, parameters, ...request }: Request, signal: AbortSignal) {
  const headers = new Headers(request.headers);
  const body = content === undefined || /^(GET|HEAD)$/i.test(method) ? undefined : JSON.stringify(content);
  if (body && !headers.has("Content-Type")) headers.set("Content-Type", "application/json");
  const response = await fetch(withQuery(resource, parameters ?? {}), { method, headers, body, signal });
  return { status: response.status, content: parsedIfJson(await response.text()) };
}
