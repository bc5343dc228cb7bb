import { Node } from "../../engine/node";

/** The style sheets of an app by their text, so that a thousand rows that bring the same one add it once. */
class Sheets {
  private readonly sheets = new Map<string, { element: HTMLElement; users: number }>();

  /** Returns a function that gives the sheet up. */
  use(css: string): () => void {
    const sheet = this.sheets.get(css) ?? { element: document.createElement("style"), users: 0 };
    if (!sheet.users++) {
      sheet.element.textContent = css;
      document.head.append(sheet.element);
      this.sheets.set(css, sheet);
    }
    return () => {
      if (--sheet.users) return;
      sheet.element.remove();
      this.sheets.delete(css);
    };
  }
}

export class CssDefinition extends Node {
  private release?: () => void;

  protected override receive(_port: string, css: unknown): void {
    const previous = this.release;
    this.release = this.app.service(Sheets).use(String(css ?? ""));
    previous?.();
  }

  protected override stop(): void {
    this.release?.();
  }
}
