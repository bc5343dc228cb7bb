import { App, type Host, type Library } from "soba/engine/app";
import { plainHost } from "soba/engine/host";
import { Instance, open } from "soba/engine/instance";
import { Node } from "soba/engine/node";
import { NodePlan } from "soba/engine/plan";
import { outermostScope } from "soba/engine/root";
import type { AppSpec } from "soba/engine/spec";
import { Inbox } from "../inbox";
import { Memory } from "./memory";
import { wasUpdated } from "./version";

const FRAME_TIME = 16;
/** An animation or a cycle never comes to rest. */
const MAX_FRAMES_AT_ONCE = 20;
/** For what a script changes from a timer or a listener of its own, which no node may notice. */
const SAVE_INTERVAL = 2000;

/** A worker has no animation frames. These come from a timer, and none comes before the state is back. */
class Frames {
  private next?: () => void;
  private afterEach?: () => void;

  request(frame: () => void): void {
    this.next = frame;
    setTimeout(() => this.afterEach && this.run() && this.afterEach(), FRAME_TIME);
  }

  /** Runs the frames that are due at once, and says whether there were any. */
  settle(): boolean {
    let count = 0;
    while (count < MAX_FRAMES_AT_ONCE && this.run()) count++;
    return count > 0;
  }

  begin(afterEach: () => void): void {
    this.afterEach = afterEach;
  }

  private run(): boolean {
    const frame = this.next;
    this.next = undefined;
    frame?.();
    return !!frame;
  }
}

/** Runs the background components. Their nodes listen before this returns, and events wait until the state is back. */
export function start(spec: AppSpec, library: Library, host: Omit<Host, "requestFrame"> = plainHost): App {
  const frames = new Frames();
  const app = new App(spec, library, { ...host, requestFrame: (frame) => frames.request(frame) });
  const inbox = app.service(Inbox);
  inbox.address = "background";
  inbox.hold();
  const top = new Node(outermostScope(app), new NodePlan({ type: "Worker" }));
  const memory = new Memory((spec.roots ?? []).map((root) => open(Instance, root, top)));
  // The browser starts only those workers with itself that listen for it.
  for (const event of [chrome.runtime.onInstalled, chrome.runtime.onStartup]) event?.addListener(() => {});

  memory
    .load()
    .then(async (saved) => {
      inbox.updating = !saved && (await wasUpdated());
      app.quiet = !!saved;
      inbox.starting = !saved;
      if (saved) memory.restore(saved, () => frames.settle());
      else frames.settle();
    })
    .catch((error) => host.failed(top, error))
    .then(() => {
      app.quiet = inbox.starting = inbox.updating = false;
      inbox.kept = () => memory.save();
      frames.begin(inbox.kept);
      setInterval(inbox.kept, SAVE_INTERVAL);
      frames.settle();
      inbox.kept();
      inbox.release();
    });
  return app;
}
