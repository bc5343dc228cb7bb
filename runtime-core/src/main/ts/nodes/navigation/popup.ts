import { COLUMN, Layer } from "../../dom/layer";
import { Stage } from "../../dom/stage";
import { Instance, open } from "../../engine/instance";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after, prefixed } from "../../engine/values";

class Popup extends Instance {
  close?: (action: string | undefined, results: Values) => void;
}

export class ShowPopup extends Node {
  protected override trigger(port: string): void {
    if (port === "show") this.defer(this.show);
  }

  private show(): void {
    if (!this.inputs.target) throw new Error("No Target is chosen.");
    const stage = this.app.service(Stage);
    const layer = new Layer(stage.scope, { ...COLUMN, position: "fixed", inset: 0 }, undefined, "noodl-popup");
    const popup = open(Popup, String(this.inputs.target), layer);
    for (const [port, value] of Object.entries(prefixed("popupParam-", this.inputs))) popup.push(port, value);
    layer.add(popup);
    stage.add(layer);
    popup.close = (action, results) => {
      popup.close = undefined;
      this.app.nextFrame(() => {
        stage.remove(layer);
        for (const name in results) this.send(`closeResult-${name}`, results[name]);
        this.pulse(action === undefined ? "Closed" : `closeAction-${action}`);
      });
    };
  }
}

export class ClosePopup extends Node {
  private action?: string;

  protected override trigger(port: string): void {
    const action = after("closeAction-", port);
    if (port !== "close" && action === undefined) return;
    this.action = action;
    this.defer(this.close);
  }

  private close(): void {
    const { owner } = this.scope;
    if (owner instanceof Popup) owner.close?.(this.action, prefixed("result-", this.inputs));
  }
}
