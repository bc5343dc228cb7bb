import { assetUrl } from "../../dom/assets";
import { text } from "../../dom/css";
import { decoration } from "../../dom/decoration";
import { type Direction, layout } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

export class Image extends Visual {
  protected view(values: Values, parent: Direction): View {
    const source = text(values.src);
    return {
      tag: "img",
      style: {
        ...layout(values, parent),
        ...decoration(values),
        display: "block",
        objectFit: values.sizeMode === "explicit" ? (text(values.objectFit) ?? "contain") : undefined,
      },
      attributes: { src: source && assetUrl(source), srcset: text(values.srcSet), alt: text(values.alt) ?? "" },
    };
  }

  protected override paint(element: HTMLElement): void {
    element.onload = () => this.pulse("onLoad");
    element.onerror = () => this.pulse("onError");
  }
}
