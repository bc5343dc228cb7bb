import { browserHost, start as startApp } from "../dom/stage";
import { surfaceOf } from "../dom/surface";
import type { App, Host, Library } from "../engine/app";
import type { Node } from "../engine/node";
import type { Scope } from "../engine/scope";
import type { AppSpec } from "../engine/spec";
import { Channel, type Failure, followEdits } from "./channel";
import { type Link, linkTo, offerEditorLink } from "./editor-link";
import { spellIconsAsGlyphs } from "./icon-glyphs";
import { nameKeysWhenEmbedded } from "./keys";
import { fingerprint, patch } from "./patch";
import { bridgeSocketsWhenEmbedded } from "./sockets";
import { watchWires } from "./wire-watch";

// The server puts this in front of the app's script.
declare const sobaIconGlyphs: Record<string, string>;

/** Tells the editor which nodes fail. A node is named once, however many instances it has and however often they run. */
class Failures {
  /** By component and node id. */
  readonly messages = new Map<string, Failure>();

  constructor(private readonly channel: Channel) {}

  set(node: Node, error?: unknown): void {
    const { id } = node.plan.spec;
    if (id === undefined) return;
    const component = node.scope.plan.name;
    const key = JSON.stringify([component, id]);
    const message = error === undefined ? undefined : String(error);
    if (message === this.messages.get(key)?.message) return;
    if (message === undefined) this.messages.delete(key);
    else this.messages.set(key, { component, node: id, message });
    this.channel.report();
  }

  forgetEdited(before: AppSpec, now: AppSpec): void {
    if (!this.messages.size) return;
    for (const [key, { component, node }] of this.messages) {
      const parameters = (spec: AppSpec) => {
        const found = spec.components[component]?.nodes.find(({ id }) => id === node);
        return fingerprint(found && [found.type, found.parameters, found.arrays]);
      };
      if (parameters(before) !== parameters(now)) this.messages.delete(key);
    }
    this.channel.report();
  }
}

/** What a host needs on top for the editor to see into its app. */
export type Watchers = Pick<Host, "scopes" | "failed" | "succeeded">;

export interface LiveApp {
  link: Link;
  /** To be called when the app's window goes and the channel stays. */
  leave(): void;
}

/** Has an app started, and makes it follow the editor. */
export function runLive(channel: Channel, launch: (watchers: Watchers) => App): LiveApp {
  bridgeSocketsWhenEmbedded();
  nameKeysWhenEmbedded();
  const scopes = new Set<Scope>();
  const failures = new Failures(channel);
  const app = launch({
    scopes,
    failed(node, error) {
      browserHost.failed(node, error);
      failures.set(node, error ?? "The script threw nothing.");
    },
    succeeded: (node) => failures.set(node),
  });
  spellIconsAsGlyphs(surfaceOf(app).container, sobaIconGlyphs);
  const apply = (change: (shown: AppSpec) => AppSpec) => {
    const next = change(app.spec);
    failures.forgetEdited(app.spec, next);
    try {
      patch(app, next, scopes);
      app.flush();
    } catch (error) {
      console.error("The edit could not be applied, so the app starts again.", error);
      channel.restart();
    }
  };
  const following = { apply, failures: () => failures.messages.values(), watch: watchWires(app, scopes, channel) };
  return { link: linkTo(app, scopes), leave: followEdits(channel, following) };
}

/** Runs an app that has the page to itself. */
export function start(spec: AppSpec, library: Library): void {
  const live = runLive(new Channel(), (watchers) => startApp(spec, library, { ...browserHost, ...watchers }));
  offerEditorLink(live.link);
}
