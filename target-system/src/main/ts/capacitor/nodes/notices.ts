import { type Outcome, PlatformNode } from "soba/nodes/platform-node";
import { device, type PushMessage } from "../devices";

/** Phones number their notifications. The same name gives the same number after the app has started again. */
function numberOf(name: string): number {
  let hash = 0;
  for (const letter of name) hash = (Math.imul(hash, 31) + (letter.codePointAt(0) ?? 0)) | 0;
  return hash >>> 1;
}

export class LocalNotification extends PlatformNode {
  private readonly shown = new Set<number>();
  protected override readonly actions = {
    show: async (): Promise<Outcome> => {
      const id = this.number();
      this.shown.add(id);
      await device(this.app, "localNotices").show({
        id,
        title: this.text("title"),
        message: this.text("message"),
        delaySeconds: Math.max(0, Number(this.inputs.delaySeconds) || 0),
        exact: !!this.flag("exact"),
      });
      return [{}, "shown"];
    },
    clear: async (): Promise<Outcome> => {
      await device(this.app, "localNotices").clear(this.number());
      return [{}];
    },
  };

  override start(): void {
    device(this.app, "localNotices")
      .onClick((id) => this.announce(() => (id === this.number() || this.shown.has(id)) && [{}, "clicked"]))
      .then(
        (leave) => this.untilStopped(leave),
        (error) => this.fail(error),
      );
  }

  /** The compiler gives each node a `family` that lasts from one export to the next. */
  private number(): number {
    return numberOf(this.text("id") || this.text("family"));
  }
}

export class PushNotifications extends PlatformNode {
  protected override readonly actions = {
    register: async (): Promise<Outcome> => {
      await device(this.app, "pushNotices").register();
      return [{}];
    },
    unregister: async (): Promise<Outcome> => {
      await device(this.app, "pushNotices").unregister();
      return [{ token: "" }];
    },
  };

  override start(): void {
    this.listen().catch((error) => this.fail(error));
  }

  private async listen(): Promise<void> {
    const tell =
      (signal: string) =>
      ({ title, message, data }: PushMessage) =>
        this.announce(() => [{ title, message, data }, signal]);
    this.untilStopped(
      await device(this.app, "pushNotices").listen({
        registered: (token) => this.announce(() => [{ token }, "registered"]),
        failed: (reason) => this.fail(reason),
        received: tell("received"),
        clicked: tell("clicked"),
      }),
    );
  }
}
