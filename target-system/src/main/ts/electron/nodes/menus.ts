import { names } from "soba/engine/values";
import type { Outcome } from "soba/nodes/platform-node";
import type { DesktopEvent, Item } from "../bridge";
import { DesktopNode, desktop } from "./desktop";

abstract class ItemsNode extends DesktopNode {
  protected items(): Item[] {
    return names(this.inputs.items).map((label) => ({
      label,
      shortcut: this.text(`shortcut-${label}`),
      enabled: this.flag(`enabled-${label}`) ?? true,
    }));
  }

  protected override hear(event: DesktopEvent): void {
    if (event.kind === "chosen") this.announce(() => [{ chosenItem: event.label }, `item-${event.label}`, "chosen"]);
    else if (event.kind === "clicked") this.announce(() => [{}, "clicked"]);
  }
}

export class Menu extends ItemsNode {
  protected override readonly automatic = "update";
  protected override readonly actions = {
    update: async (): Promise<Outcome> => {
      if (this.text("place", "bar") === "bar") await desktop("menuBar")(this.request());
      else if (!this.isWired("show")) this.release();
      return [{}];
    },
    show: async (): Promise<Outcome> => {
      await desktop("popupMenu")(this.request());
      return [{}];
    },
  };

  private request() {
    return { id: this.id, title: this.text("title", "File"), items: this.items() };
  }
}

export class SystemTray extends ItemsNode {
  protected override readonly automatic = "update";
  protected override readonly actions = {
    update: async (): Promise<Outcome> => {
      if (this.flag("visible") === false) this.release();
      else {
        await desktop("tray")({
          id: this.id,
          icon: this.text("icon"),
          tooltip: this.text("tooltip"),
          items: this.items(),
          keepsRunning: !!this.flag("keepsRunning"),
        });
      }
      return [{}];
    },
  };
}
