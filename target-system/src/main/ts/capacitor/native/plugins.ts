import type { AppPlugin } from "@capacitor/app";
import type { CameraPlugin } from "@capacitor/camera";
import type { PluginListenerHandle, SystemBars } from "@capacitor/core";
import type { DevicePlugin } from "@capacitor/device";
import type { FilesystemPlugin } from "@capacitor/filesystem";
import type { GeolocationPlugin } from "@capacitor/geolocation";
import type { HapticsPlugin } from "@capacitor/haptics";
import type { LocalNotificationsPlugin } from "@capacitor/local-notifications";
import type { NetworkPlugin } from "@capacitor/network";
import type { PreferencesPlugin } from "@capacitor/preferences";
import type { PushNotificationsPlugin } from "@capacitor/push-notifications";
import type { SharePlugin } from "@capacitor/share";
import type { FilePickerPlugin } from "@capawesome/capacitor-file-picker";
import type { Leave } from "../devices";

interface Plugins {
  App: AppPlugin;
  Camera: CameraPlugin;
  Device: DevicePlugin;
  FilePicker: FilePickerPlugin;
  Filesystem: FilesystemPlugin;
  Geolocation: GeolocationPlugin;
  Haptics: HapticsPlugin;
  LocalNotifications: LocalNotificationsPlugin;
  Network: NetworkPlugin;
  Preferences: PreferencesPlugin;
  PushNotifications: PushNotificationsPlugin;
  Share: SharePlugin;
  SystemBars: typeof SystemBars;
}

/** The plugins' own scripts register them here. An export loads those before the app. */
export const registered = (): Partial<Plugins> =>
  (window as { Capacitor?: { Plugins?: Partial<Plugins> } }).Capacitor?.Plugins ?? {};

export function plugin<Name extends keyof Plugins>(name: Name): Plugins[Name] {
  const found = registered()[name];
  if (!found) throw new Error(`The ${name} plugin is missing. Run “npm run sync” in the exported folder.`);
  return found;
}

/** Takes the value of a plugin's enum as text, since the plugins' modules are only there as types. */
export const member = <Enum extends string>(value: `${Enum}`): Enum => value as Enum;

export async function leaving(...listeners: Promise<PluginListenerHandle>[]): Promise<Leave> {
  const handles = await Promise.all(listeners);
  return () => {
    for (const handle of handles) handle.remove();
  };
}
