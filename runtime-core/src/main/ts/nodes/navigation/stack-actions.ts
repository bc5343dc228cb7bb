import { Node } from "../../engine/node";
import { after, prefixed } from "../../engine/values";
import { Card, type Push, Stacks } from "./stack";

export class PushComponent extends Node {
  protected override trigger(port: string): void {
    if (port === "navigate") this.defer(this.navigate);
  }

  private navigate(): void {
    const { stack: name = "Main", target, mode, transition: kind = "Push" } = this.inputs;
    const push: Push = {
      parameters: prefixed("pm-", this.inputs),
      transition: { kind, options: prefixed("tr-", this.inputs) },
      returned: (action, results) => {
        for (const result in results) this.send(`backResult-${result}`, results[result]);
        if (action !== undefined) this.pulse(`backAction-${action}`);
      },
    };
    this.app.service(Stacks).use(name, (stack) => {
      if (stack.go(target, push, mode === "replace")) this.pulse("navigated");
      else this.app.host.failed(this, `The stack “${name}” does not have the chosen component.`);
    });
  }
}

export class PopComponent extends Node {
  private action?: string;

  protected override trigger(port: string): void {
    const action = after("backAction-", port);
    if (port !== "navigate" && action === undefined) return;
    this.action = action;
    this.defer(this.pop);
  }

  private pop(): void {
    const card = this.scope.nearest((instance) => (instance instanceof Card ? instance : undefined));
    card?.pop?.(this.action, prefixed("result-", this.inputs));
  }
}
