import { BASE } from "../dom/assets";
import type { AppSpec } from "../engine/spec";

/** What the preview server says of the project as it is now. */
interface Revision {
  number: number;
  /** Changes with what a running page cannot take on, such as the head code. */
  page: number;
}

// The server puts this in front of the app's script.
declare const sobaRevision: Revision;

export interface Failure {
  component: string;
  node: string;
  message: string;
}

export interface Output {
  node: string;
  port: string;
}

/** `WireWatch` in Java. */
export interface Watch {
  component: string;
  asked: Output[];
  pulses: boolean;
}

/** What a running app has to do with the editor. */
export interface Following {
  apply(change: (shown: AppSpec) => AppSpec): void;
  failures(): Iterable<Failure>;
  watch(watch: Watch): void;
}

interface Follower extends Partial<Following> {
  catchUp(revision: number): void;
}

const ROUTES = `${BASE}.soba/`;

/** A page's line to the preview server. Its frames share it, since a browser opens only six connections to a server. */
export class Channel {
  private readonly id = Math.random().toString(36).slice(2);
  private readonly followers = new Set<Follower>();
  private latest?: number;
  private watch?: Watch;
  private sending: Promise<unknown> = Promise.resolve();
  private queued = false;

  constructor() {
    const events = new EventSource(`${ROUTES}events?page=${this.id}`);
    events.addEventListener("watch", ({ data }) => {
      const watch: Watch = JSON.parse(data);
      this.watch = watch;
      for (const follower of this.followers) follower.watch?.(watch);
    });
    events.onmessage = ({ data }) => {
      // The first message says that the server knows this page, and will take its reports.
      this.report();
      this.latest = Number(data);
      for (const follower of this.followers) follower.catchUp(this.latest);
    };
  }

  /** Returns a function that ends the following. */
  add(follower: Follower): () => void {
    this.followers.add(follower);
    if (this.latest) follower.catchUp(this.latest);
    if (this.watch) follower.watch?.(this.watch);
    return () => {
      this.followers.delete(follower);
      this.report();
    };
  }

  /** Reports go one at a time, so that an old one never overtakes a new one. */
  report(): void {
    if (this.queued) return;
    this.queued = true;
    this.sending = this.sending.then(() => {
      this.queued = false;
      const body = JSON.stringify([...this.followers].flatMap((follower) => [...(follower.failures?.() ?? [])]));
      return fetch(`${ROUTES}errors?page=${this.id}`, { method: "POST", body }).catch(() => undefined);
    });
  }

  reportWires(report: unknown): void {
    const post = () => fetch(`${ROUTES}wires`, { method: "POST", body: JSON.stringify(report) });
    this.sending = this.sending.then(post).catch(() => undefined);
  }

  restart(): void {
    location.reload();
  }
}

/** Brings the edits into this window. They come as a script, since user scripts are compiled into them. */
export function followEdits(channel: Channel, app?: Following) {
  let shown = sobaRevision.number;
  const catchUp = (revision: number) => {
    if (revision === shown) return;
    const script = document.createElement("script");
    script.src = `${ROUTES}update.js?shown=${shown}&revision=${revision}`;
    script.onload = script.onerror = () => script.remove();
    document.head.append(script);
  };
  addEventListener("soba-update", (event) => {
    // A change with a base fits only the revision with that number.
    const [revision, change, base] = (event as CustomEvent<[Revision, (shown: AppSpec) => AppSpec, number?]>).detail;
    if (revision.page !== sobaRevision.page) return channel.restart();
    if (revision.number <= shown) return;
    if (base !== undefined && base !== shown) return catchUp(revision.number);
    shown = revision.number;
    app?.apply(change);
  });
  return channel.add({ ...app, catchUp });
}
