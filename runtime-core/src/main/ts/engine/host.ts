import type { Host } from "./app";

/** What a page and a worker have alike: a clock, timers and a console. */
export const plainHost: Omit<Host, "requestFrame"> = {
  now: () => performance.now(),
  after(milliseconds, action) {
    const timer = setTimeout(action, milliseconds);
    return () => clearTimeout(timer);
  },
  failed: (node, error) => console.error(`${node.plan.spec.type} in ${node.scope.plan.name}:`, error),
};
