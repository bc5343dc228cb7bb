// What a desktop app's page and its main process say to each other.
import type { Bytes } from "../files/content";
import type { Entry } from "../files/store";

/** Something that lasts, or that answers later, has an id that the page chooses. Its events carry that id. */
export interface Handle {
  id: string;
}

export interface Item {
  label: string;
  shortcut: string;
  enabled: boolean;
}

export interface MenuRequest extends Handle {
  title: string;
  /** A label of hyphens stands for a line. */
  items: Item[];
}

export interface TrayRequest extends Handle {
  /** A file of the app, or empty for its icon. */
  icon: string;
  tooltip: string;
  items: Item[];
  /** Whether closing the window only hides it. */
  keepsRunning: boolean;
}

export interface DialogRequest {
  mode: "open" | "save" | "folder";
  title: string;
  defaultName: string;
  endings: string[];
}

export interface ProcessRequest extends Handle {
  program: string;
  arguments: string[];
  input: string;
  folder: string;
  seconds: number;
}

export interface ProcessResult {
  output: string;
  errorOutput: string;
  /** -1 for one that was stopped. */
  exitCode: number;
}

export interface WindowLook {
  title?: string;
  width?: number;
  height?: number;
  alwaysOnTop?: boolean;
  fullScreen?: boolean;
}

export interface WindowState {
  isFocused: boolean;
  isMaximized: boolean;
  isFullScreen: boolean;
}

export type WindowAction = "show" | "hide" | "minimize" | "maximize" | "restore" | "quit";

/** Each is allowed by itself, by the name that the Java declarations of the nodes give. */
export interface Capabilities {
  readFile(request: { path: string }): Promise<Bytes | undefined>;
  writeFile(request: { path: string; bytes: Bytes; appends: boolean }): Promise<void>;
  deleteFile(request: { path: string }): Promise<void>;
  listDirectory(request: { path: string }): Promise<Entry[]>;
  watchDirectory(request: Handle & { path: string }): Promise<void>;
  fileDialog(request: DialogRequest): Promise<string | undefined>;
  runProcess(request: ProcessRequest): Promise<ProcessResult>;
  tray(request: TrayRequest): Promise<void>;
  menuBar(request: MenuRequest): Promise<void>;
  popupMenu(request: MenuRequest): Promise<void>;
  window(request: Handle & WindowLook & { action?: WindowAction }): Promise<WindowState>;
  notification(request: Handle & { title: string; message: string; silent: boolean }): Promise<void>;
  readClipboard(request: object): Promise<string>;
  writeClipboard(request: { text: string }): Promise<void>;
}

export type Capability = keyof Capabilities;

export type DesktopEvent =
  | { kind: "changed"; name: string }
  | { kind: "chosen"; label: string }
  | { kind: "state"; state: WindowState }
  | { kind: "clicked" | "closed" };

/** The page finds it at `window.sobaDesktop`, with just the capabilities that the app has. */
export interface Bridge extends Partial<Capabilities> {
  listen(listener: (id: string, event: DesktopEvent) => void): void;
  /** Ends what was started under an id. */
  release(id: string): void;
}
