import { isObject } from "soba/engine/values";
import { type Outcome, plain } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";
import { TabAction } from "./tabs";

/** After this long a sender is let go, so that one unanswered message does not take the answers of later ones. */
const PATIENCE = 30_000;

type Reply = (response?: unknown) => void;

export class SendMessage extends TabAction {
  protected override readonly actions = {
    send: async (): Promise<Outcome> => {
      const target = this.text("target", "background");
      const message = { action: this.text("action"), data: plain(this.inputs.data) };
      const response: unknown = await (target === "content" || target === "tab"
        ? api("tabs").sendMessage(await this.tab(), message)
        : api("runtime").sendMessage({ ...message, target }));
      return response === undefined ? [{}, "sent"] : [{ response }, "sent", "responded"];
    },
  };
}

export class ReceiveMessage extends BrowserNode {
  /** The senders that wait for an answer, oldest first, each with the function that stops its clock. */
  private readonly senders = new Map<Reply, () => void>();
  private current?: Reply;

  override start(): void {
    this.listen(
      () => api("runtime").onMessage,
      (message: unknown, sender, reply) => {
        const { action = "", data = null, target } = isObject(message) ? message : { data: message };
        if (!this.accepts(String(action), target)) return false;
        const answers = this.isWired("respond");
        this.announce(() => {
          if (answers) this.expect(reply);
          return [{ action, data, senderId: sender.tab?.id ?? -1, senderUrl: sender.url ?? "" }, "received"];
        });
        return answers;
      },
    );
  }

  protected override trigger(port: string): void {
    if (port === "respond") this.defer(this.respond);
  }

  private accepts(action: string, target: unknown): boolean {
    const actions = this.list("actions");
    return (target ?? this.inbox.address) === this.inbox.address && (!actions.length || actions.includes(action));
  }

  private expect(reply: Reply): void {
    const giveUp = () => this.senders.delete(reply) && reply();
    this.senders.set(reply, this.app.host.after(PATIENCE, giveUp));
    this.current = reply;
    this.inbox.afterUpdate(() => {
      this.current = undefined;
    });
  }

  /** An answer that comes at once is for the message at hand. A later one is for the sender that has waited longest. */
  private respond(): void {
    const [oldest] = this.senders.keys();
    const reply = this.current ?? oldest;
    if (!this.senders.has(reply)) return;
    this.senders.get(reply)?.();
    this.senders.delete(reply);
    this.inbox.afterUpdate(async () => {
      const response = plain(this.inputs.responseData);
      await this.inbox.kept();
      reply(response);
    });
  }
}
