import type { LiveState, Watcher } from "../backend";
import type { Socket } from "../platform";
import type { Client } from "./client";
import type { Feed } from "./service";
import type { Table } from "./table";

const FIRST_RETRY = 250;
const LAST_RETRY = 10_000;
/** Short enough for every service, and to keep an extension's worker awake. */
const HEARTBEAT = 20_000;

/** An app's one connection to a service's live updates. It is made anew when the tables or the token change. */
export class Live {
  private readonly watchers = new Map<Watcher, Table>();
  private readonly states = new Map<string, [LiveState, cause?: string]>();
  private feed?: Feed;
  private socket?: Socket;
  private sessionToken?: string;
  private retry = FIRST_RETRY;
  /** Ends the wait for the next heartbeat or the next attempt. */
  private cancel?: () => void;

  constructor(private readonly client: Client) {
    const { session } = client;
    session.on("change", () => this.watchers.size && session.token !== this.sessionToken && this.connect());
  }

  watch(table: Table, watcher: Watcher): () => void {
    const state = this.states.get(table.name);
    this.watchers.set(watcher, table);
    watcher.entered(...(state ?? ["connecting"]));
    if (!state) this.connect();
    return () => {
      this.watchers.delete(watcher);
      // A query that changes its filter is back at once.
      queueMicrotask(() => this.watchers.size || this.disconnect());
    };
  }

  private enter(table: Table, state: LiveState, cause?: string): void {
    this.states.set(table.name, [state, cause]);
    for (const watcher of this.watchersOf(table)) {
      watcher.entered(state, cause);
      // Whatever happened before this moment was told to nobody.
      if (state === "live") watcher.stale();
    }
  }

  private watchersOf({ name }: Table): Watcher[] {
    return [...this.watchers].filter(([, table]) => table.name === name).map(([watcher]) => watcher);
  }

  private async connect(): Promise<void> {
    this.disconnect();
    const tables = [...new Map([...this.watchers.values()].map((table) => [table.name, table])).values()];
    for (const table of tables) this.states.set(table.name, ["connecting"]);
    const feed = this.feedOf(tables);
    this.feed = feed;
    this.sessionToken = this.client.session.token;
    try {
      feed.token = await this.client.token();
      if (feed.isOpen()) this.client.service.listen?.(feed);
    } catch {
      feed.lost();
    }
  }

  private feedOf(tables: Table[]): Feed {
    const { platform, after } = this.client.surroundings;
    const feed: Feed = {
      tables,
      isOpen: () => feed === this.feed,
      open: (url, heard, { opened, ping, events }) => {
        const send = (message: unknown) => feed.isOpen() && this.socket?.send(JSON.stringify(message));
        let isAlive = false;
        const beat = () => {
          if (!isAlive) return feed.lost();
          isAlive = !ping;
          if (ping) send(ping);
          this.cancel = after(HEARTBEAT, beat);
        };
        this.cancel = after(HEARTBEAT, beat);
        const listener = {
          opened() {
            isAlive = true;
            opened?.();
          },
          heard(text: string) {
            isAlive = true;
            if (feed.isOpen()) heard(JSON.parse(text));
          },
          closed: feed.lost,
        };
        this.socket = platform.openSocket(events ? url : url.replace(/^http/i, "ws"), listener, events);
        return send;
      },
      ready: (table) => {
        this.retry = FIRST_RETRY;
        if (feed.isOpen()) this.enter(table, "live");
      },
      changed: (table, kind, stored, before) => {
        for (const watcher of feed.isOpen() ? this.watchersOf(table) : []) {
          watcher.changed?.(kind, table.row(stored), before && table.row(before));
          watcher.stale();
        }
      },
      refused: (cause, only) => {
        if (feed.isOpen()) for (const table of only ? [only] : tables) this.enter(table, "refused", cause);
      },
      lost: () => {
        if (!feed.isOpen()) return;
        this.disconnect();
        // By chance a little earlier or later, so that not all clients of a restarted service come at once.
        this.cancel = after(this.retry * (0.75 + Math.random() / 2), () => this.connect());
        this.retry = Math.min(this.retry * 2, LAST_RETRY);
        for (const table of tables) this.enter(table, "offline");
      },
    };
    return feed;
  }

  private disconnect(): void {
    const { socket } = this;
    this.cancel?.();
    this.feed = this.socket = this.cancel = undefined;
    this.states.clear();
    socket?.close();
  }
}
