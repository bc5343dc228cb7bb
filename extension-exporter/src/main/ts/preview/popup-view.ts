import { element } from "soba/preview/elements";
import { Frame, type Surroundings } from "./frame";

// The limits that Chrome sets for a popup.
const SMALLEST = 25;
const WIDEST = 800;
const TALLEST = 600;

const MARGIN = 14;
const CAPTION_HEIGHT = 24;
// In a panel too low for this scale, the popup scrolls.
const SMALLEST_READABLE = 0.5;

/** The popup at the size that Chrome would give it, scaled down only if there is no room for that. */
export class PopupView {
  private readonly box = element("div", "popup-box");
  private readonly caption = element("div", "caption");
  readonly element = element("section", "popup", this.box, this.caption);
  frame?: Frame;

  constructor(private readonly around: Surroundings) {
    new ResizeObserver(() => this.fit()).observe(this.element);
  }

  /** As in Chrome, a popup starts anew each time that it opens. */
  open(): void {
    this.frame?.close();
    const frame = new Frame(this.around, "popup", this.box);
    this.frame = frame;
    frame.element.onload = () => {
      const inside = frame.element.contentWindow as typeof window;
      new inside.ResizeObserver(() => setTimeout(() => this.fit())).observe(inside.document.body);
      this.fit();
    };
  }

  private fit(): void {
    const frame = this.frame?.element;
    const body = frame?.contentDocument?.querySelector(".soba-app")?.parentElement;
    if (!frame || !body) return;
    const content = body.getBoundingClientRect();
    const height = Math.max(SMALLEST, Math.min(TALLEST, Math.ceil(content.height)));
    frame.style.height = `${height}px`;
    const { documentElement: page, defaultView } = body.ownerDocument;
    const scrollbar = content.height > TALLEST ? (defaultView?.innerWidth ?? 0) - page.clientWidth : 0;
    const width = Math.max(SMALLEST, Math.min(WIDEST, Math.ceil(content.width) + scrollbar));
    const { clientWidth, clientHeight } = this.element;
    const roomDown = Math.max(SMALLEST_READABLE, (clientHeight - MARGIN - CAPTION_HEIGHT) / height);
    const room = Math.min((clientWidth - 2 * MARGIN) / width, roomDown);
    const scale = Math.max(0.1, Math.min(1, room));
    Object.assign(frame.style, { width: `${width}px`, transform: scale < 1 ? `scale(${scale})` : "" });
    Object.assign(this.box.style, { width: `${width * scale}px`, height: `${height * scale}px` });
    this.caption.textContent = `${width} × ${height}${scale < 1 ? `  ·  ${Math.round(100 * scale)}%` : ""}`;
  }
}
