import { Node } from "../../engine/node";
import { prefixed } from "../../engine/values";
import { Routers } from "./router";

export class Navigate extends Node {
  protected override trigger(port: string): void {
    if (port === "navigate") this.defer(this.navigate);
  }

  private navigate(): void {
    const { app } = this;
    const { router: name, target, openInNewTab } = this.inputs;
    const parameters = prefixed("pm-", this.inputs);
    // The wait lets whatever else the same signal started finish before the page is destroyed.
    app.host.after(1, () =>
      app.service(Routers).use(name, (router) => {
        if (router.navigate(target, parameters, !!openInNewTab)) this.pulse("navigated");
        else app.host.failed(this, `The router has no page ${target ?? "chosen"}.`);
      }),
    );
  }
}
