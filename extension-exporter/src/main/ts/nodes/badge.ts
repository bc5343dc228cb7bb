import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

export class Badge extends BrowserNode {
  protected override readonly automatic = "update";
  protected override readonly actions = {
    update: async (): Promise<Outcome> => {
      const action = api("action");
      const tabId = this.chosen("tabId");
      const background = this.text("backgroundColor");
      const color = this.text("textColor");
      await Promise.all([
        action.setBadgeText({ text: this.text("text"), tabId }),
        background && action.setBadgeBackgroundColor({ color: background, tabId }),
        color && action.setBadgeTextColor({ color, tabId }),
      ]);
      return [{}, "updated"];
    },
  };

  protected override isReady(): boolean {
    return this.inputs.text !== undefined;
  }
}
