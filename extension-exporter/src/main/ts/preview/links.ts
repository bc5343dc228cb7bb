import type { Editor, Page } from "soba/preview/editor-link";
import type { LiveApp } from "soba/preview/live";
import type { Frame } from "./frame";

/** Passes what the editor asks for on to the apps in all frames, also to those that start later. */
export class Links {
  private readonly pages = new WeakMap<LiveApp, Page>();
  private editor?: Editor;
  private selection: Parameters<Page["select"]> = ["", "[]"];
  private picking = false;

  constructor(private readonly frames: () => Frame[]) {}

  connect(editor: Editor, componentOpened: (component: string) => void): Omit<Page, "setLight"> {
    this.editor = editor;
    return {
      select: (component, ids) => {
        if (component !== this.selection[0]) componentOpened(component);
        this.selection = [component, ids];
        this.update();
      },
      setPicking: (picking) => {
        this.picking = picking;
        this.update();
      },
      navigate: (route) => {
        const popup = this.frames().find(({ context }) => context === "popup");
        for (const app of popup?.apps ?? []) this.pages.get(app)?.navigate(route);
      },
    };
  }

  update(): void {
    const { editor } = this;
    if (!editor) return;
    for (const { apps, context } of this.frames()) {
      for (const app of apps) {
        const page =
          this.pages.get(app) ??
          app.link({
            picked: (component, id) => editor.picked(component, id),
            navigated: (route) => context === "popup" && editor.navigated(route),
          });
        this.pages.set(app, page);
        page.select(...this.selection);
        page.setPicking(this.picking);
      }
    }
  }
}
