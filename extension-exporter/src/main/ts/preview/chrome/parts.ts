import type { Log, Topic } from "../log";
import type { Context } from "../setup";

const NAMES = { popup: "Popup", options: "Options", background: "Worker", content: "Page" };

/** One running part of the extension, in a frame of its own. */
export interface Part {
  readonly context: Context;
  readonly url: string;
  readonly tabId?: number;
  /** Calls the listeners of an event such as `tabs.onCreated`, and gives what each returned. */
  dispatch(event: string, ...args: unknown[]): unknown[];
}

/** A namespace of `chrome`, as one part sees it. Its functions may answer at once or with a promise. */
export type Namespace = Record<string, unknown>;

/** The parts that run now. */
export class Parts {
  readonly all = new Set<Part>();

  constructor(private readonly log: Log) {}

  /** As in Chrome, listeners hear of a change only after the call that made it. */
  emit(event: string, ...args: unknown[]): void {
    const now = JSON.parse(JSON.stringify(args));
    setTimeout(() => {
      for (const part of [...this.all]) part.dispatch(event, ...now);
    });
  }

  /** Without a part, it is the browser that speaks. */
  note(part: Part | undefined, topic: Topic, text: string): void {
    this.log.add(part ? NAMES[part.context] : "Browser", topic, text);
  }
}
