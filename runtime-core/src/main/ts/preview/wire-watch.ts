// Tells the editor what travels on the wires of the component that it shows. No export has this code.
import type { App } from "../engine/app";
import { Node } from "../engine/node";
import type { Scope } from "../engine/scope";
import type { Channel, Output, Watch } from "./channel";

const MILLISECONDS_BETWEEN_REPORTS = 80;
const MOST_PULSES = 400;
const LONGEST_TEXT = 300;

/** What is known of one output, over all instances of its component. */
interface Traffic {
  sender: Node;
  times: number;
}

const watchers = new WeakMap<App, WireWatcher>();
const send = Node.prototype.send;
Node.prototype.send = function (port, value) {
  if (value !== undefined && this.plan.outgoing[port]) watchers.get(this.app)?.note(this, port, value);
  send.call(this, port, value);
};

function describe(value: unknown): string {
  if (value === undefined) return "";
  if (value instanceof Node) return "A node";
  if (value instanceof Element) return `<${value.localName}>`;
  if (typeof value !== "object" && typeof value !== "string") return String(value);
  try {
    const count = Array.isArray(value) ? `${value.length} ${value.length === 1 ? "item" : "items"}: ` : "";
    return count + JSON.stringify(Array.isArray(value) ? value.slice(0, 10) : value);
  } catch {
    return "An object that holds itself";
  }
}

class WireWatcher {
  private readonly traffic = new Map<string, Traffic>();
  private readonly sent = new Map<string, Output>();
  private watch: Watch = { component: "", asked: [], pulses: false };
  private due = false;

  constructor(
    private readonly channel: Channel,
    private readonly scopes: Set<Scope>,
  ) {}

  follow(watch: Watch): void {
    this.watch = watch;
    this.sent.clear();
    this.reportSoon();
  }

  note(sender: Node, port: string, value: unknown): void {
    const component = sender.scope.plan.name;
    const node = sender.plan.spec.id ?? "";
    const key = `${component}\n${node}\n${port}`;
    this.traffic.set(key, { sender, times: (this.traffic.get(key)?.times ?? 0) + (value ? 1 : 0) });
    if (component !== this.watch.component) return;
    if (this.watch.pulses && this.sent.size < MOST_PULSES) this.sent.set(key, { node, port });
    this.reportSoon();
  }

  private reportSoon(): void {
    if (this.due) return;
    this.due = true;
    setTimeout(() => {
      const { component, asked } = this.watch;
      const report = { component, sent: [...this.sent.values()], readings: asked.flatMap((one) => this.read(one)) };
      this.sent.clear();
      this.due = false;
      if (report.sent.length || report.readings.length) this.channel.reportWires(report);
    }, MILLISECONDS_BETWEEN_REPORTS);
  }

  /** From the instance that sent last, or else from the first that runs. */
  private read({ node, port }: Output) {
    const { component } = this.watch;
    const traffic = this.traffic.get(`${component}\n${node}\n${port}`);
    const source =
      traffic && !traffic.sender.disposed
        ? traffic.sender
        : [...this.scopes].find(({ plan }) => plan.name === component)?.nodes.find(({ plan }) => plan.spec.id === node);
    if (!source) return [];
    return [{ node, port, text: describe(source.read(port)).slice(0, LONGEST_TEXT), times: traffic?.times ?? 0 }];
  }
}

/** Returns what the channel calls when the editor's interest changes. */
export function watchWires(app: App, scopes: Set<Scope>, channel: Channel): (watch: Watch) => void {
  const watcher = new WireWatcher(channel, scopes);
  watchers.set(app, watcher);
  return (watch) => watcher.follow(watch);
}
