// What the mobile nodes need. `native` gives it through Capacitor's plugins, `web` through the browser, and `preview` simulates it.
import type { App } from "soba/engine/app";
import type { FileStore } from "../files/store";

/** Ends a subscription. */
export type Leave = () => void;

export interface Shot {
  source: "rear" | "front" | "library";
  quality: number;
  /** The longest side in pixels, or 0 for the camera's own. */
  maxSize: number;
  saveToGallery: boolean;
}

export interface Picked {
  name: string;
  /** What Filesystem can read it by, or empty. */
  path: string;
  size: number;
  type: string;
  content(): Promise<File>;
}

export interface Shared {
  title: string;
  text: string;
  url: string;
  file?: File;
}

/** Each gives nothing, or false, if the user cancels. */
export interface Media {
  photo(shot: Shot): Promise<File | undefined>;
  pickFile(accepted: string): Promise<Picked | undefined>;
  share(shared: Shared): Promise<boolean>;
}

export interface Place {
  latitude: number;
  longitude: number;
  accuracy: number;
  altitude: number | null;
  speed: number | null;
  heading: number | null;
}

export interface Fix {
  enableHighAccuracy: boolean;
  /** In milliseconds. */
  timeout: number;
}

export interface Connection {
  connected: boolean;
  connectionType: string;
}

export interface Facts {
  platform: string;
  model: string;
  manufacturer: string;
  osVersion: string;
  language: string;
  /** From 0 to 1. */
  batteryLevel?: number;
  charging?: boolean;
}

export type Feel = "light" | "medium" | "heavy" | "success" | "warning" | "error" | "vibrate";

export interface Sensors {
  locate(fix: Fix): Promise<Place>;
  track(fix: Fix, moved: (place: Place) => void, failed: (error: unknown) => void): Promise<Leave>;
  /** Tells the present state first. */
  followNetwork(listener: (connection: Connection) => void): Promise<Leave>;
  facts(): Promise<Facts>;
  play(feel: Feel, milliseconds: number): Promise<void>;
}

export interface Notice {
  id: number;
  title: string;
  message: string;
  delaySeconds: number;
  exact: boolean;
}

export interface LocalNotices {
  show(notice: Notice): Promise<void>;
  clear(id: number): Promise<void>;
  onClick(listener: (id: number) => void): Promise<Leave>;
}

export interface PushMessage {
  title: string;
  message: string;
  data: unknown;
}

export interface PushListener {
  registered(token: string): void;
  failed(reason: string): void;
  received(message: PushMessage): void;
  clicked(message: PushMessage): void;
}

export interface PushNotices {
  register(): Promise<void>;
  unregister(): Promise<void>;
  listen(listener: PushListener): Promise<Leave>;
}

export type Folder = "data" | "cache";

export interface Keeping {
  files(folder: Folder): FileStore;
  get(key: string): Promise<string | null>;
  set(key: string, text: string | null): Promise<void>;
}

/** By the names under which the linker puts them among an app's features. */
export interface Devices {
  media: Media;
  sensors: Sensors;
  localNotices: LocalNotices;
  pushNotices: PushNotices;
  keeping: Keeping;
}

export function device<Name extends keyof Devices>(app: App, name: Name): Devices[Name] {
  const found = (app.library.features as Partial<Devices>)[name];
  if (!found) throw new Error("This node works only in a mobile app.");
  return found;
}
