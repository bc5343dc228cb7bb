import type { Outcome } from "soba/nodes/platform-node";
import { api, BrowserNode } from "./browser-node";

export class RequestPermissions extends BrowserNode {
  protected override readonly actions = {
    request: async (): Promise<Outcome> => {
      const granted = await api("permissions").request(this.wanted());
      return [{ granted }, granted ? "requestGranted" : "requestDenied"];
    },
    check: async (): Promise<Outcome> => [{ granted: await api("permissions").contains(this.wanted()) }, "checked"],
  };

  private wanted(): chrome.permissions.Permissions {
    return {
      permissions: this.list("permissions") as chrome.runtime.ManifestPermission[],
      origins: this.list("origins"),
    };
  }
}
