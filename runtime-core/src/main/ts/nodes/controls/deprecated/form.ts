import { text } from "../../../dom/css";
import type { Direction } from "../../../dom/layout";
import { typography } from "../../../dom/typography";
import type { View } from "../../../dom/view";
import { Visual } from "../../../dom/visual";
import type { Values } from "../../../engine/spec";
import { Button } from "../button";
import { Flow } from "../flow";
import { bare } from "./bare";

export class Form extends Flow {
  protected override view(values: Values, parent: Direction): View {
    return { tag: "form", style: super.view(values, parent).style };
  }

  protected override paint(element: HTMLElement): void {
    element.onsubmit = (event) => {
      event.preventDefault();
      this.pulse("onSubmit");
      this.app.flush();
    };
  }
}

export class OldButton extends Button {
  protected override defaults(): Values {
    return { ...super.defaults(), borderWidth: 0 };
  }

  protected override view(values: Values, parent: Direction): View {
    const view = super.view(values, parent);
    return { ...view, attributes: { ...view.attributes, type: values.buttonType === "submit" ? "submit" : "button" } };
  }
}

export class Label extends Visual {
  protected view(values: Values, parent: Direction): View {
    return {
      tag: "label",
      style: { ...bare(values, parent), ...typography(values, this.app) },
      attributes: { for: text(values.for) },
      parts: [text(values.text)],
    };
  }
}
