import { surfaceOf } from "../../dom/surface";
import type { App } from "../../engine/app";
import { Node } from "../../engine/node";

/** The style sheets of an app by their text, so that a thousand rows that bring the same one add it once. */
class Sheets {
  private readonly sheets = new Map<string, { remove(): void; users: number }>();

  constructor(private readonly app: App) {}

  /** Returns a function that gives the sheet up. */
  use(css: string): () => void {
    const sheet = this.sheets.get(css) ?? { remove: surfaceOf(this.app).addSheet(css), users: 0 };
    if (!sheet.users++) this.sheets.set(css, sheet);
    return () => {
      if (--sheet.users) return;
      sheet.remove();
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
