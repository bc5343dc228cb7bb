// Keeps users' scripts from freezing the preview, and brings their late errors back to their nodes.
import type { App } from "../engine/app";
import type { Node } from "../engine/node";

const LOOP_MILLISECONDS = 2000;
/** A longer pause between two turns of a loop may be a dialog, so it counts as no more than this. */
const LONGEST_TURN = 250;
const FRAME = /(\w+:\/\/[^\s)]+):(\d+):\d+/g;

/** A script as it is compiled for the preview: with an error made on its first line, and its count of lines. */
interface PlacedScript {
  origin?: Error;
  lines: number;
}

const framesOf = (error: unknown): [file: string, line: number][] =>
  [...String((error as Error | undefined)?.stack).matchAll(FRAME)].map(([, file, line]) => [file, Number(line)]);

function holds(node: Node, file: string, line: number): boolean {
  return Object.values(node.inputs).some((value) => {
    if (typeof value !== "function") return false;
    const { origin, lines } = value as unknown as PlacedScript;
    const [start] = framesOf(origin);
    return start?.[0] === file && line >= start[1] && line < start[1] + lines;
  });
}

export function watchScripts(app: App): void {
  /** A running node for each place in these frames that lies in a user's script, innermost first. */
  const culprits = (frames: [string, number][]): Node[] => {
    const nodes = [...(app.host.scopes ?? [])].flatMap((scope) => scope.nodes);
    return frames.flatMap(([file, line]) => nodes.filter((node) => holds(node, file, line)));
  };
  const blame = (error: unknown, ...more: [string, number][]) => {
    const [node] = culprits([...framesOf(error), ...more]);
    if (node) app.host.failed(node, error);
  };
  addEventListener("error", ({ error, message, filename, lineno }) => blame(error ?? message, [filename, lineno]));
  addEventListener("unhandledrejection", ({ reason }) => blame(reason));

  /** For each script, how long its loops have kept the browser from its next task. */
  const clocks = new Map<number, { spent: number; last: number; error?: Error }>();
  const sobaTurn = (script: number): true => {
    const now = Date.now();
    if (!clocks.size) setTimeout(() => clocks.clear());
    const clock = clocks.get(script) ?? { spent: 0, last: now };
    clocks.set(script, clock);
    clock.spent += Math.min(now - clock.last, LONGEST_TURN);
    clock.last = now;
    if (clock.spent < LOOP_MILLISECONDS) return true;
    if (!clock.error) {
      clock.error = new Error(
        `A loop ran for ${LOOP_MILLISECONDS / 1000} seconds, so the preview stopped it. Check that it can end.`,
      );
      // It may have sent millions of values, and working through those would freeze the page as well.
      for (const { plan, scope } of culprits(framesOf(clock.error))) {
        for (const index of plan.receivers) scope.nodes[index].skipToLatest();
      }
    }
    throw clock.error;
  };
  function* sobaTurns<T>(script: number, items: Iterable<T>): Iterable<T> {
    for (const item of items) if (sobaTurn(script)) yield item;
  }
  Object.assign(globalThis, { sobaTurn, sobaTurns });
}
