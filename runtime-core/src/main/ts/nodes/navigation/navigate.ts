import { afterPaint } from "../../animation/pace";
import { Node } from "../../engine/node";
import { prefixed } from "../../engine/values";
import { type Router, Routers } from "./router";

export class Navigate extends Node {
  override start(): void {
    this.send("isPending", false);
  }

  protected override trigger(port: string): void {
    if (port === "navigate") this.defer(this.navigate);
  }

  private navigate(): void {
    const { app } = this;
    const { router: name, target, openInNewTab } = this.inputs;
    const parameters = prefixed("pm-", this.inputs);
    const go = (router: Router) => {
      this.sendChange("isPending", false);
      if (router.navigate(target, parameters, !!openInNewTab)) this.pulse("navigated");
      else app.host.failed(this, `The router has no page ${target ?? "chosen"}.`);
    };
    this.sendChange("isPending", true);
    // The wait lets whatever else the same signal started finish before the page is destroyed.
    app.host.after(1, () => app.service(Routers).use(name, (router) => this.transit(router, go)));
  }

  /** Where the app shows that a page is on its way, that is painted before the work of building it starts. */
  private transit(router: Router, go: (router: Router) => void): void {
    const isUrgent = this.inputs.transitionPriority === "urgent" || !(router.get("useTransition") ?? true);
    if (isUrgent || !(this.hasReceivers("isPending") || router.hasReceivers("isTransitioning"))) {
      go(router);
      return;
    }
    router.sendChange("isTransitioning", true);
    afterPaint(this.app, () => {
      if (!router.disposed) go(router);
      router.sendChange("isTransitioning", false);
    });
  }
}
