import { COLUMN, Layer } from "../../dom/layer";
import { Stage } from "../../dom/stage";
import type { App } from "../../engine/app";
import { Instance, open } from "../../engine/instance";
import { Node } from "../../engine/node";
import type { Values } from "../../engine/spec";
import { after, prefixed } from "../../engine/values";
import { WayBack } from "./way-back";

class Popup extends Instance {
  close?: (action: string | undefined, results: Values) => void;
}

/** Opens a component over the whole window. `closed` is called on the frame after it asks to be closed. */
export function showPopup(app: App, component: string, inputs: Values, closed: NonNullable<Popup["close"]>): void {
  const stage = app.service(Stage);
  const layer = new Layer(stage.scope, { ...COLUMN, position: "fixed", inset: 0 }, undefined, "noodl-popup");
  const popup = open(Popup, component, layer);
  for (const [port, value] of Object.entries(inputs)) popup.push(port, value);
  layer.add(popup);
  stage.add(layer);
  const dismiss = () => {
    popup.close?.(undefined, {});
    return true;
  };
  app.service(WayBack).steps.add(dismiss);
  popup.close = (action, results) => {
    popup.close = undefined;
    app.service(WayBack).steps.delete(dismiss);
    app.nextFrame(() => {
      stage.remove(layer);
      closed(action, results);
    });
  };
}

export class ShowPopup extends Node {
  protected override trigger(port: string): void {
    if (port === "show") this.defer(this.show);
  }

  private show(): void {
    if (!this.inputs.target) throw new Error("No Target is chosen.");
    showPopup(this.app, String(this.inputs.target), prefixed("popupParam-", this.inputs), (action, results) => {
      for (const name in results) this.send(`closeResult-${name}`, results[name]);
      this.pulse(action === undefined ? "Closed" : `closeAction-${action}`);
    });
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
