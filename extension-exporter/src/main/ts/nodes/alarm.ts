import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

/** The names that are typed into Alarm nodes. */
class FixedNames {
  readonly all = new Set<unknown>();
}

export class Alarm extends BrowserNode {
  private readonly fixedNames = this.app.service(FixedNames).all;
  protected override readonly automatic = "create";
  protected override readonly actions = {
    create: async (): Promise<Outcome> => {
      const alarmName = this.text("name");
      const periodInMinutes = this.minutes("periodMinutes") || undefined;
      const delayInMinutes = this.minutes("delayMinutes") || periodInMinutes || 0;
      // Creating it again at each start would put an alarm off for ever.
      const running = this.inbox.starting && (await api("alarms").get(alarmName));
      if (!running || (running.periodInMinutes ?? undefined) !== periodInMinutes) {
        await api("alarms").create(alarmName, { delayInMinutes, periodInMinutes });
      }
      return [{ alarmName }, "created"];
    },
    clear: async (): Promise<Outcome> => {
      await api("alarms").clear(this.text("name"));
      return [{}, "cleared"];
    },
  };

  override start(): void {
    super.start();
    if (!this.isWired("name")) this.fixedNames.add(this.parameter("name") ?? "");
    this.listen(
      () => api("alarms").onAlarm,
      ({ name }) => this.announce(() => this.hears(name) && [{ alarmName: name }, "fired"]),
    );
  }

  protected override isReady(): boolean {
    return this.minutes("delayMinutes") > 0 || this.minutes("periodMinutes") > 0;
  }

  /** A node whose name comes over a wire may have made many alarms, so it hears all that no other node names. */
  private hears(name: string): boolean {
    return name === this.text("name") || (this.isWired("name") && !this.fixedNames.has(name));
  }

  private minutes(port: string): number {
    return Number(this.inputs[port]) || 0;
  }
}
