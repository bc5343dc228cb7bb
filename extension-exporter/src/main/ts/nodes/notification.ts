import { freshId } from "soba/data/model";
import type { Values } from "soba/engine/spec";
import { isObject } from "soba/engine/values";
import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

const SEPARATOR = "#";

const addressOf = (path: string): string => (/^[a-z][a-z\d+.-]*:/i.test(path) ? path : api("runtime").getURL(path));

export class Notification extends BrowserNode {
  private family = freshId();
  protected override readonly actions = {
    show: async (): Promise<Outcome> => {
      const id = this.text("id", this.family + SEPARATOR + freshId());
      return [{ notificationId: await api("notifications").create(id, this.options()) }, "shown"];
    },
    clear: async (): Promise<Outcome> => {
      await api("notifications").clear(this.text("id", String(this.outputs.notificationId ?? "")));
      return [{}];
    },
  };

  override start(): void {
    const tell = (notificationId: string, signal: string, values?: Values) =>
      this.announce(() => this.owns(notificationId) && [{ notificationId, ...values }, signal]);
    if (this.hasReceivers("clicked")) {
      this.listen(
        () => api("notifications").onClicked,
        (id) => tell(id, "clicked"),
      );
    }
    if (this.hasReceivers("buttonClicked") || this.hasReceivers("buttonIndex")) {
      this.listen(
        () => api("notifications").onButtonClicked,
        (id, buttonIndex) => tell(id, "buttonClicked", { buttonIndex }),
      );
    }
    if (this.hasReceivers("closed")) {
      this.listen(
        () => api("notifications").onClosed,
        (id) => tell(id, "closed"),
      );
    }
  }

  override remember(): Values {
    return { ...this.outputs, family: this.family };
  }

  override recall({ family, ...outputs }: Values): void {
    this.family = String(family);
    super.recall(outputs);
  }

  private owns(id: string): boolean {
    return id === this.text("id") || id === this.outputs.notificationId || id.startsWith(this.family + SEPARATOR);
  }

  /** Chrome refuses the options of another type, and Firefox any that it lacks, so only those in use are given. */
  private options(): chrome.notifications.NotificationCreateOptions {
    const type = this.text("type", "basic") as `${chrome.notifications.TemplateType}`;
    const buttons = this.rows("buttons").map(({ title }) => ({ title }));
    return {
      type,
      title: this.text("title"),
      message: this.text("message"),
      iconUrl: addressOf(this.text("iconUrl") || (api("runtime").getManifest().icons?.[128] ?? "")),
      ...(type === "image" && { imageUrl: addressOf(this.text("imageUrl")) }),
      ...(type === "list" && { items: this.rows("items") }),
      ...(type === "progress" && { progress: Math.round(Number(this.inputs.progress) || 0) }),
      ...(buttons.length > 0 && { buttons }),
      ...(this.flag("requireInteraction") && { requireInteraction: true }),
    };
  }

  /** A plain text counts as a title. */
  private rows(port: string): { title: string; message: string }[] {
    const rows = this.inputs[port];
    return (Array.isArray(rows) ? rows : []).map((row: unknown) => {
      const { title = "", message = "" } = isObject(row) ? row : { title: row };
      return { title: String(title), message: String(message) };
    });
  }
}
