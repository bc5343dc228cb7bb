import { amount, text } from "../../dom/css";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

const total = (ratios: number[]): number => ratios.reduce((sum, ratio) => sum + ratio, 0);

/** Puts each child in a cell. The cells make the gaps with their padding, which the box takes back as margin. */
export class Columns extends Visual {
  private readonly observer = new ResizeObserver(() => this.childrenChanged());

  protected override defaults(): Values {
    return { layoutString: "1 2 1", marginX: 16, marginY: 16, direction: "row" };
  }

  protected view(values: Values): View {
    const gap = amount(values.marginX);
    return {
      tag: "div",
      style: {
        display: "flex",
        flexWrap: "wrap",
        flexDirection: text(values.direction),
        justifyContent: text(values.justifyContent),
        width: `calc(100% + ${gap}px)`,
        marginLeft: `${-gap}px`,
        marginTop: `${-amount(values.marginY)}px`,
      },
    };
  }

  protected override paint(element: HTMLElement): void {
    this.observer.disconnect();
    if (amount(this.get("minWidth"))) this.observer.observe(element);
    this.childrenChanged();
  }

  /** The widths of a row's columns, without the last ones if the narrowest would be too narrow. */
  private ratios(element: HTMLElement): number[] {
    const ratios = String(this.get("layoutString"))
      .split(/[\s,]+/)
      .map(Number)
      .filter((ratio) => ratio > 0);
    const minimum = amount(this.get("minWidth"));
    const width = minimum && element.offsetWidth;
    const narrowest = () => (width * Math.min(...ratios)) / total(ratios) - amount(this.get("marginX"));
    while (width && ratios.length > 1 && narrowest() < minimum) ratios.pop();
    return ratios.length ? ratios : [1];
  }

  protected override arrange(element: HTMLElement, children: HTMLElement[]): void {
    const ratios = this.ratios(element);
    const padding = `${amount(this.get("marginY"))}px 0 0 ${amount(this.get("marginX"))}px`;
    const cells = children.map((child, index) => {
      const cell = child.parentElement?.parentElement === element ? child.parentElement : document.createElement("div");
      if (!cell.firstChild) cell.append(child);
      cell.style.cssText = `flex:none;padding:${padding};width:${(100 * ratios[index % ratios.length]) / total(ratios)}%`;
      return cell;
    });
    for (const cell of [...element.children]) if (!cell.firstChild) cell.remove();
    super.arrange(element, cells);
  }

  protected override stop(): void {
    this.observer.disconnect();
  }
}
