import type { PushNotificationSchema } from "@capacitor/push-notifications";
import type { LocalNotices, PushMessage, PushNotices } from "../devices";
import { leaving, plugin } from "./plugins";

const REFUSED = "The user has not allowed notifications.";

export const localNotices: LocalNotices = {
  async show({ id, title, message, delaySeconds, exact }) {
    const notifications = plugin("LocalNotifications");
    if ((await notifications.requestPermissions()).display !== "granted") throw new Error(REFUSED);
    await notifications.cancel({ notifications: [{ id }] });
    const schedule = delaySeconds
      ? { at: new Date(Date.now() + 1000 * delaySeconds), allowWhileIdle: true }
      : undefined;
    await notifications.schedule({
      notifications: [{ id, title, body: message, schedule, isExactNotification: exact }],
    });
  },

  async clear(id) {
    await plugin("LocalNotifications").cancel({ notifications: [{ id }] });
    await plugin("LocalNotifications").removeDeliveredNotificationsById({ ids: [id] });
  },

  onClick: async (listener) =>
    leaving(
      plugin("LocalNotifications").addListener("localNotificationActionPerformed", ({ actionId, notification }) => {
        if (actionId === "tap") listener(notification.id);
      }),
    ),
};

const messageOf = ({ title = "", body = "", data }: PushNotificationSchema): PushMessage => ({
  title,
  message: body,
  data: data ?? {},
});

export const pushNotices: PushNotices = {
  async register() {
    if ((await plugin("PushNotifications").requestPermissions()).receive !== "granted") throw new Error(REFUSED);
    await plugin("PushNotifications").register();
  },

  unregister: async () => plugin("PushNotifications").unregister(),

  async listen(listener) {
    const push = plugin("PushNotifications");
    return leaving(
      push.addListener("registration", ({ value }) => listener.registered(value)),
      push.addListener("registrationError", ({ error }) => listener.failed(error)),
      push.addListener("pushNotificationReceived", (notification) => listener.received(messageOf(notification))),
      push.addListener("pushNotificationActionPerformed", ({ notification }) =>
        listener.clicked(messageOf(notification)),
      ),
    );
  },
};
