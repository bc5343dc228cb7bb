// The embedded browser's own WebSocket fails in native code. This one has the editor hold the connection.
import { fromBase64, toBase64 } from "../backend/base64";

/** `PageSockets.Line` in Java. */
interface Line {
  sendText(text: string): void;
  sendBytes(base64: string): void;
  close(code: number, reason: string): void;
}

/** `PageSockets.Dialler` in Java. */
interface Dialler {
  open(url: string, protocols: string, listener: { tell(event: string, text: string, code: number): void }): Line;
}

/** The editor calls `sobaOfferSockets` of the top window once that has loaded. */
interface Top {
  sobaDialler?: Promise<Dialler>;
  sobaOfferSockets?: (dialler: Dialler) => void;
}

const STATES = { CONNECTING: 0, OPEN: 1, CLOSING: 2, CLOSED: 3 };
const NORMAL_CLOSURE = 1000;
const ABNORMAL_CLOSURE = 1006;

function dialler(): Promise<Dialler> {
  const shared = top as Top;
  shared.sobaDialler ??= new Promise((resolve) => {
    // Wrapped, because a promise would ask the Java object for a `then`.
    shared.sobaOfferSockets = (offered) => resolve({ open: (...call) => offered.open(...call) });
  });
  return shared.sobaDialler;
}

class BridgedSocket extends EventTarget {
  readonly url: string;
  readonly extensions = "";
  readonly bufferedAmount = 0;
  readyState = STATES.CONNECTING;
  protocol = "";
  binaryType: BinaryType = "blob";
  #line?: Line;
  /** Reading a Blob takes time, and what is sent after it must not overtake it. */
  #queue: Promise<unknown>;

  constructor(url: string | URL, protocols: string | string[] = []) {
    super();
    this.url = new URL(url, location.href).href.replace(/^http/, "ws");
    if (!/^wss?:/.test(this.url)) throw new DOMException(`“${url}” is not the address of a WebSocket.`, "SyntaxError");
    this.#queue = dialler().then((editor) => {
      const tell = (event: string, text: string, code: number) => this.#hear(event, text, code);
      this.#line = editor.open(this.url, [protocols].flat().join(), { tell });
    });
    addEventListener("pagehide", this.#leave);
  }

  send(data: string | Blob | BufferSource): void {
    if (this.readyState === STATES.CONNECTING)
      throw new DOMException("The socket is not open yet.", "InvalidStateError");
    const bytes = data instanceof Blob || data instanceof ArrayBuffer || ArrayBuffer.isView(data);
    const content = bytes ? new Blob([data]).arrayBuffer() : String(data);
    this.#queue = this.#queue.then(async () => {
      if (typeof content === "string") this.#line?.sendText(content);
      else this.#line?.sendBytes(toBase64(await content));
    });
  }

  close(code = NORMAL_CLOSURE, reason = ""): void {
    if (this.readyState >= STATES.CLOSING) return;
    this.readyState = STATES.CLOSING;
    this.#queue = this.#queue.then(() => this.#line?.close(code, reason));
  }

  readonly #leave = () => this.#line?.close(NORMAL_CLOSURE, "");

  #hear(event: string, text: string, code: number): void {
    if (event === "close") {
      this.readyState = STATES.CLOSED;
      this.#line = undefined;
      removeEventListener("pagehide", this.#leave);
      if (code === ABNORMAL_CLOSURE) this.#fire(new Event("error"));
      this.#fire(new CloseEvent("close", { code, reason: text, wasClean: code !== ABNORMAL_CLOSURE }));
    } else if (event === "open" && this.readyState === STATES.CONNECTING) {
      this.readyState = STATES.OPEN;
      this.protocol = text;
      this.#fire(new Event("open"));
    } else if (this.readyState === STATES.OPEN) {
      const bytes = () => (this.binaryType === "blob" ? new Blob([fromBase64(text)]) : fromBase64(text));
      this.#fire(new MessageEvent("message", { data: event === "text" ? text : bytes() }));
    }
  }

  #fire(event: Event): void {
    const handler = Reflect.get(this, `on${event.type}`) as EventListener | undefined;
    if (typeof handler === "function") this.addEventListener(event.type, handler, { once: true });
    this.dispatchEvent(event);
  }
}

export function bridgeSocketsWhenEmbedded(): void {
  if (!navigator.userAgent.includes("JavaFX")) return;
  dialler();
  Object.assign(BridgedSocket.prototype, STATES);
  Object.assign(window, { WebSocket: Object.assign(BridgedSocket, STATES) });
}
