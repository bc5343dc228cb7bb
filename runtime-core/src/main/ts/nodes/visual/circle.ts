import { amount, clamp, text } from "../../dom/css";
import { type Direction, layout } from "../../dom/layout";
import type { View } from "../../dom/view";
import { Visual } from "../../dom/visual";
import type { Values } from "../../engine/spec";

const namespace = "http://www.w3.org/2000/svg";

/** The path of an arc. Angles run clockwise from the top. It is drawn in halves, since one SVG arc cannot be a full turn. */
function arc(centre: number, radius: number, start: number, sweep: number): string {
  const point = (share: number) => {
    const angle = ((start + sweep * share) * Math.PI) / 180;
    return `${centre + radius * Math.sin(angle)} ${centre - radius * Math.cos(angle)}`;
  };
  const half = `A${radius} ${radius} 0 0 ${sweep < 0 ? 0 : 1} `;
  return `M${point(0)}${half}${point(0.5)}${half}${point(1)}`;
}

const path = (attributes: Values): View => ({ tag: "path", namespace, style: {}, attributes });

export class Circle extends Visual {
  protected override defaults(): Values {
    return { fillEnabled: true, fillColor: "red", strokeColor: "black" };
  }

  protected view(values: Values, parent: Direction): View {
    const size = Math.max(0, amount(values.size, 100));
    const radius = size / 2;
    const start = amount(values.startAngle);
    const sweep = clamp(amount(values.endAngle, 360) - start, -360, 360);
    const line = clamp(amount(values.strokeWidth, 10), 0, radius);
    const fill = path({ d: `${arc(radius, radius, start, sweep)}L${radius} ${radius}Z`, fill: text(values.fillColor) });
    const stroke = path({
      d: arc(radius, radius - line / 2, start, sweep),
      fill: "none",
      stroke: text(values.strokeColor),
      "stroke-width": line,
      "stroke-linecap": text(values.strokeLineCap),
    });
    const parts = [values.fillEnabled ? fill : undefined, values.strokeEnabled ? stroke : undefined];
    return {
      tag: "div",
      style: { ...layout(values, parent), width: `${size}px`, height: `${size}px` },
      parts: [{ tag: "svg", namespace, style: { display: "block" }, attributes: { width: size, height: size }, parts }],
    };
  }
}
