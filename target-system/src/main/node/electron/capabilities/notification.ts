import { Notification } from "electron";
import type { Provider } from "../desktop/calls";
import { ICON } from "../desktop/settings";

export const provide: Provider = (page) => ({
  async notification({ id, title, message, silent }) {
    if (!Notification.isSupported()) throw new Error("This computer shows no notifications.");
    const notification = new Notification({ title, body: message, silent, icon: ICON });
    notification.on("click", () => page.tell(id, { kind: "clicked" }));
    notification.on("close", () => page.tell(id, { kind: "closed" }));
    page.hold(id, () => notification.close());
    notification.show();
  },
});
