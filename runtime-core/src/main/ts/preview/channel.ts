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

interface Follower {
  catchUp(revision: number): void;
  failures(): Iterable<Failure>;
}

const ROUTES = `${BASE}.soba/`;

/** A page's line to the preview server. Its frames share it, since a browser opens only six connections to a server. */
export class Channel {
  private readonly id = Math.random().toString(36).slice(2);
  private readonly followers = new Set<Follower>();
  private latest?: number;
  private sending: Promise<unknown> = Promise.resolve();
  private queued = false;

  constructor() {
    new EventSource(`${ROUTES}events?page=${this.id}`).onmessage = ({ data }) => {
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
      const body = JSON.stringify([...this.followers].flatMap((follower) => [...follower.failures()]));
      return fetch(`${ROUTES}errors?page=${this.id}`, { method: "POST", body }).catch(() => undefined);
    });
  }

  restart(): void {
    location.reload();
  }
}

/** Brings the edits into this window. They come as a script, since user scripts are compiled into them. */
export function followEdits(channel: Channel, apply?: (next: AppSpec) => void, failures?: Follower["failures"]) {
  let shown = sobaRevision.number;
  addEventListener("soba-update", (event) => {
    const [revision, next] = (event as CustomEvent<[Revision, AppSpec]>).detail;
    if (revision.page !== sobaRevision.page) return channel.restart();
    if (revision.number <= shown) return;
    shown = revision.number;
    apply?.(next);
  });
  return channel.add({
    failures: failures ?? (() => []),
    catchUp(revision) {
      if (revision === shown) return;
      const script = document.createElement("script");
      script.src = `${ROUTES}update.js?revision=${revision}`;
      script.onload = script.onerror = () => script.remove();
      document.head.append(script);
    },
  });
}
