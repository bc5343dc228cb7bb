import { BASE } from "../dom/assets";
import { browserHost, start as startApp } from "../dom/stage";
import type { Library } from "../engine/app";
import type { Node } from "../engine/node";
import type { Scope } from "../engine/scope";
import type { AppSpec } from "../engine/spec";
import { offerEditorLink } from "./editor-link";
import { spellIconsAsGlyphs } from "./icon-glyphs";
import { fingerprint, patch } from "./patch";

/** What the preview server says of the project as it is now. */
interface Revision {
  number: number;
  /** Changes with what a running page cannot take on, such as the head code. */
  page: number;
}

// The server puts these in front of the app's script.
declare const sobaRevision: Revision;
declare const sobaIconGlyphs: Record<string, string>;

const CHANNEL = `${BASE}.soba/`;
const PAGE_ID = Math.random().toString(36).slice(2);

/** Tells the editor which nodes fail. A node is named once, however many instances it has and however often they run. */
class Failures {
  /** The messages by component and node id. */
  private readonly messages = new Map<string, { component: string; node: string; message: string }>();
  private sending: Promise<unknown> = Promise.resolve();
  private queued = false;

  set(node: Node, error?: unknown): void {
    const { id } = node.plan.spec;
    if (id === undefined) return;
    const component = node.scope.plan.name;
    const key = JSON.stringify([component, id]);
    const message = error === undefined ? undefined : String(error);
    if (message === this.messages.get(key)?.message) return;
    if (message === undefined) this.messages.delete(key);
    else this.messages.set(key, { component, node: id, message });
    this.report();
  }

  forgetEdited(before: AppSpec, now: AppSpec): void {
    for (const [key, { component, node }] of this.messages) {
      const parameters = (spec: AppSpec) => {
        const found = spec.components[component]?.nodes.find(({ id }) => id === node);
        return fingerprint(found && [found.parameters, found.arrays]);
      };
      if (parameters(before) !== parameters(now)) this.messages.delete(key);
    }
    this.report();
  }

  /** Reports go one at a time, so that an old one never overtakes a new one. */
  report(): void {
    if (this.queued) return;
    this.queued = true;
    this.sending = this.sending.then(() => {
      this.queued = false;
      const body = JSON.stringify([...this.messages.values()]);
      return fetch(`${CHANNEL}errors?page=${PAGE_ID}`, { method: "POST", body }).catch(() => undefined);
    });
  }
}

/** Runs an app that follows the editor. */
export function start(spec: AppSpec, library: Library): void {
  spellIconsAsGlyphs(sobaIconGlyphs);
  const scopes = new Set<Scope>();
  const failures = new Failures();
  const app = startApp(spec, library, {
    ...browserHost,
    scopes,
    failed(node, error) {
      browserHost.failed(node, error);
      failures.set(node, error ?? "The script threw nothing.");
    },
    succeeded: (node) => failures.set(node),
  });
  let shown = sobaRevision.number;

  // Edits come as a script, since user scripts are compiled into them.
  addEventListener("soba-update", (event) => {
    const [revision, next] = (event as CustomEvent<[Revision, AppSpec]>).detail;
    if (revision.page !== sobaRevision.page) return location.reload();
    if (revision.number <= shown) return;
    shown = revision.number;
    failures.forgetEdited(app.spec, next);
    try {
      patch(app, next, scopes);
      app.flush();
    } catch (error) {
      console.error("The edit could not be applied, so the app starts again.", error);
      location.reload();
    }
  });

  follow(() => shown, failures);
  offerEditorLink(app, scopes);
}

function follow(shown: () => number, failures: Failures): void {
  const events = new EventSource(`${CHANNEL}events?page=${PAGE_ID}`);
  events.onmessage = ({ data }) => {
    // The first message says that the server knows this page, and will take its reports.
    failures.report();
    if (Number(data) === shown()) return;
    const script = document.createElement("script");
    script.src = `${CHANNEL}update.js?revision=${data}`;
    script.onload = script.onerror = () => script.remove();
    document.head.append(script);
  };
}
