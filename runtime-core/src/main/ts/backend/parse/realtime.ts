import type { Host } from "../../engine/app";
import type { Values } from "../../engine/spec";
import { type ChangeKind, Row, type Watcher } from "../backend";
import type { Platform, Socket } from "../platform";
import type { Codec } from "./codec";
import type { ParseSession } from "./session";

const FIRST_RETRY = 250;
const LAST_RETRY = 10_000;
/** Short enough to keep an extension's worker awake, which sleeps after 30 quiet seconds. */
const HEARTBEAT = 20_000;

const KINDS: Record<string, ChangeKind | undefined> = {
  create: "create",
  save: "update",
  delete: "delete",
  leave: "delete",
};

interface Subscription {
  collection: string;
  where?: Values;
  watcher: Watcher;
}

interface Message {
  type?: string;
  id?: string;
  error?: string;
  subscriptions?: string[];
  data?: { type: string; collection: string; objectId: string; object?: Values };
}

/** An app's one socket to a Soba backend. It is open while anything is watched, and comes back by itself. */
export class Realtime {
  private readonly subscriptions = new Map<string, Subscription>();
  private count = 0;
  private socket?: Socket;
  private open = false;
  private retry = FIRST_RETRY;
  private token?: string;
  /** Ends the wait for the next heartbeat or the next attempt. */
  private cancel?: () => void;

  constructor(
    private readonly url: string,
    private readonly platform: Platform,
    private readonly session: ParseSession,
    private readonly host: Host,
    private readonly codec: Codec,
  ) {
    // A new socket leaves nothing of the former user behind, and tries refused subscriptions again.
    session.on("change", () => {
      if (session.token === this.token || !this.subscriptions.size) return;
      this.connect();
      for (const { watcher } of [...this.subscriptions.values()]) {
        watcher.entered("connecting");
        watcher.stale();
      }
    });
    globalThis.addEventListener?.("online", () => this.subscriptions.size && !this.open && this.connect());
  }

  watch(collection: string, where: Values | undefined, watcher: Watcher): () => void {
    const id = `s${++this.count}`;
    this.subscriptions.set(id, { collection, where, watcher });
    watcher.entered(this.retry > FIRST_RETRY && !this.open ? "offline" : "connecting");
    if (this.open) this.subscribe(id);
    else if (!this.cancel) this.connect();
    return () => {
      this.subscriptions.delete(id);
      if (this.open) this.send({ type: "unsubscribe", id });
      // A query that changes its filter is back at once.
      queueMicrotask(() => this.subscriptions.size || this.disconnect());
    };
  }

  private connect(): void {
    this.disconnect();
    this.token = this.session.token;
    let heard = false;
    const beat = () => {
      if (!heard) return this.lose();
      heard = false;
      this.send({ type: "ping" });
      this.cancel = this.host.after(HEARTBEAT, beat);
    };
    this.cancel = this.host.after(HEARTBEAT, beat);
    try {
      const socket = this.platform.openSocket(this.url, {
        opened: () => {
          if (socket !== this.socket) return;
          this.open = heard = true;
          for (const id of this.subscriptions.keys()) this.subscribe(id);
        },
        heard: (text) => {
          heard = true;
          if (socket === this.socket) this.hear(JSON.parse(text));
        },
        closed: () => socket === this.socket && this.lose(),
      });
      this.socket = socket;
    } catch (error) {
      for (const { watcher } of this.subscriptions.values()) watcher.entered("refused", String(error));
    }
  }

  private disconnect(): void {
    const { socket } = this;
    this.cancel?.();
    this.socket = this.cancel = undefined;
    this.open = false;
    socket?.close();
  }

  private lose(): void {
    this.disconnect();
    // By chance a little earlier or later, so that not all clients of a restarted backend come at once.
    this.cancel = this.host.after(this.retry * (0.75 + Math.random() / 2), () => this.connect());
    this.retry = Math.min(this.retry * 2, LAST_RETRY);
    for (const { watcher } of [...this.subscriptions.values()]) watcher.entered("offline");
  }

  private subscribe(id: string): void {
    const { collection, where } = this.subscriptions.get(id) as Subscription;
    this.send({ type: "subscribe", id, collection, where, sessionToken: this.token });
  }

  private hear({ type, id = "", error, subscriptions = [], data }: Message): void {
    const watcher = this.subscriptions.get(id)?.watcher;
    if (type === "subscribed") {
      this.retry = FIRST_RETRY;
      watcher?.entered("live");
      // Whatever happened before this moment was told to nobody.
      watcher?.stale();
    } else if (type === "error") {
      watcher?.entered("refused", error);
      watcher?.stale();
    }
    for (const touched of subscriptions) {
      const told = this.subscriptions.get(touched)?.watcher;
      const kind = KINDS[data?.type ?? ""];
      if (kind && data) {
        const { collection, objectId, object } = data;
        told?.changed?.(kind, object ? this.codec.plainRow(collection, object) : new Row(collection, objectId));
      }
      told?.stale();
    }
  }

  private send(message: Values): void {
    this.socket?.send(JSON.stringify(message));
  }
}
