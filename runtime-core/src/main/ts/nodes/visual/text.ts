import { elementName, text } from "../../dom/css";
import { type Direction, layout } from "../../dom/layout";
import { typography } from "../../dom/typography";
import type { Style, View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

const FLEX_PLACES: Record<string, string | undefined> = { center: "center", right: "flex-end", bottom: "flex-end" };

export class TextNode extends Visual {
  private painted?: string;

  protected override defaults(): Values {
    return { sizeMode: "contentHeight", text: "Text" };
  }

  protected override isContent(port: string): boolean {
    return port === "text" || super.isContent(port);
  }

  protected view(values: Values, parent: Direction): View {
    const wraps = values.sizeMode !== "contentSize" && values.sizeMode !== "contentWidth";
    const alignItems = FLEX_PLACES[String(values.textAlignY)];
    const justifyContent = FLEX_PLACES[String(values.textAlignX)];
    const style: Style = {
      ...layout(values, parent),
      ...typography(values, this.app),
      display: alignItems || justifyContent ? "flex" : "block",
      alignItems,
      justifyContent,
      textAlign: text(values.textAlignX),
      whiteSpace: wraps ? "pre-wrap" : "pre",
      overflowWrap: wraps ? "anywhere" : undefined,
      wordBreak: text(values.wordBreak),
    };
    return { tag: elementName(values), style };
  }

  protected override paint(element: HTMLElement, isNew: boolean): void {
    const content = String(this.get("text"));
    if (isNew || content !== this.painted) element.textContent = content;
    this.painted = content;
  }
}
