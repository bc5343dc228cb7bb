import type { App } from "../engine/app";
import type { Progress } from "./backend";

export interface Call {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string | ArrayBuffer;
  /** In milliseconds. */
  patience?: number;
}

export interface Reply {
  status: number;
  text: string;
  /** By their names in lower case. */
  headers?: Record<string, string | undefined>;
}

export interface Socket {
  send(text: string): void;
  close(): void;
}

export interface SocketListener {
  opened(): void;
  heard(text: string): void;
  closed(): void;
}

/** How an app reaches the network and keeps a session. The parts of an extension each do that in their own way. */
export interface Platform {
  /** Rejects if no answer comes. */
  send(call: Call, progress?: Progress): Promise<Reply>;
  /** With `events`, it is an event stream, and those are the names of the events to hear. */
  openSocket(url: string, listener: SocketListener, events?: string[]): Socket;
  /** Tells the kept text, at once if it can, and again whenever another window changes it. */
  follow(key: string, listener: (text?: string) => void): void;
  keep(key: string, text?: string): void;
}

/** Only this older interface tells how far an upload is. */
function sendWithProgress({ method, url, headers, body }: Call, progress: Progress): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    for (const name in headers) request.setRequestHeader(name, headers[name]);
    request.upload.onprogress = ({ loaded, total }) => progress({ loaded, total });
    request.onload = () => resolve({ status: request.status, text: request.responseText });
    request.onerror = request.onabort = reject;
    request.send(body);
  });
}

function openStream(url: string, listener: SocketListener, events: string[]): Socket {
  const stream = new EventSource(url);
  stream.onopen = () => listener.opened();
  stream.onerror = () => listener.closed();
  for (const name of events) stream.addEventListener(name, ({ data }) => listener.heard(data));
  return { send() {}, close: () => stream.close() };
}

/** A browser that is set to keep no site data throws. The session then lasts as long as the page. */
function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export const webPlatform: Platform = {
  async send(call, progress) {
    if (progress && "XMLHttpRequest" in globalThis) return sendWithProgress(call, progress);
    const { url, patience, ...request } = call;
    const response = await fetch(url, { ...request, signal: patience ? AbortSignal.timeout(patience) : undefined });
    return { status: response.status, text: await response.text(), headers: Object.fromEntries(response.headers) };
  },
  openSocket(url, listener, events) {
    if (events) return openStream(url, listener, events);
    const socket = new WebSocket(url);
    socket.onopen = () => listener.opened();
    socket.onmessage = ({ data }) => listener.heard(data);
    socket.onclose = () => listener.closed();
    return socket;
  },
  follow(key, listener) {
    const tell = () => listener(withStorage((storage) => storage.getItem(key)) ?? undefined);
    globalThis.addEventListener?.("storage", (event) => (event.key ?? key) === key && tell());
    tell();
  },
  keep(key, text) {
    withStorage((storage) => (text === undefined ? storage.removeItem(key) : storage.setItem(key, text)));
  },
};

export const platformOf = (app: App): Platform =>
  (app.library.features.backendPlatform as Platform | undefined) ?? webPlatform;
