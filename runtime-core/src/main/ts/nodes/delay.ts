import { Node } from "../engine/node";

export class Delay extends Node {
  private cancel?: () => void;

  protected override trigger(port: string): void {
    if (port === "stop" || port === "restart") this.stop();
    if ((port === "start" || port === "restart") && !this.cancel) this.run();
  }

  private run(): void {
    this.wait("startDelay", () => {
      this.pulse("timerStarted");
      this.wait("duration", () => {
        this.cancel = undefined;
        this.pulse("timerFinished");
      });
    });
  }

  private wait(port: string, then: () => void): void {
    this.cancel = this.app.host.after(Number(this.inputs[port]) || 0, then);
  }

  protected override stop(): void {
    this.cancel?.();
    this.cancel = undefined;
  }
}
