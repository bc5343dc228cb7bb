// Stands for the preload and the main process. It runs in the app's frame.
import { scratchFiles } from "../../simulator/scratch";
import type { Bridge, Capabilities, DesktopEvent, Item } from "../bridge";
import type { Desktop } from "./desktop";
import { askForPath, DOCUMENTS } from "./file-dialog";

const WATCH_MILLISECONDS = 400;

/** What the user has picked outlasts a restart, as it does in the export. */
const PICKED = "soba-desktop-picked";

const picked = (): string[] => JSON.parse(sessionStorage.getItem(PICKED) ?? "[]");

/** Refuses what the export would refuse. */
function placeOf(path: string): string {
  const isAbsolute = /^([/\\]|[a-z]:)/i.test(path);
  const parts: string[] = isAbsolute ? [] : ["desktop-data"];
  let leaves = false;
  for (const part of path.split(/[/\\]/)) {
    if (part === "..") leaves ||= parts.pop() === undefined || !parts.length;
    else if (part && part !== ".") parts.push(part);
  }
  const place = parts.join("/");
  const isPicked = `/${place}`.startsWith(DOCUMENTS) && picked().some((one) => `/${place}/`.startsWith(`${one}/`));
  if (leaves || (isAbsolute && !isPicked)) {
    throw new Error(`“${path}” is outside the app's data folder, and the user has not picked it.`);
  }
  return place;
}

const disk = scratchFiles(placeOf);

/** Returns a function that ends the watching. */
async function watch(path: string, changed: (name: string) => void): Promise<() => void> {
  const stamps = async () =>
    new Map((await disk.list(path)).map(({ name, size, modified }) => [name, `${size} ${modified}`]));
  let before = await stamps();
  let wanted = true;
  const look = async () => {
    const now = await stamps().catch(() => before);
    if (!wanted) return;
    for (const name of new Set([...before.keys(), ...now.keys()]))
      if (before.get(name) !== now.get(name)) changed(name);
    before = now;
    setTimeout(look, WATCH_MILLISECONDS);
  };
  setTimeout(look, WATCH_MILLISECONDS);
  return () => {
    wanted = false;
  };
}

export function bridgeTo(desktop: Desktop): Bridge {
  const { choices, menus, trays } = desktop;
  const endings = new Map<string, () => void>();
  const windowNodes = new Set<string>();
  const pointer = { x: 0, y: 0 };
  let tell: (id: string, event: DesktopEvent) => void = () => {};
  const release = (id: string) => {
    endings.get(id)?.();
    endings.delete(id);
    windowNodes.delete(id);
    if (menus.delete(id) || trays.delete(id)) desktop.drawMenus();
  };
  const commandsOf = (id: string, items: Item[]) =>
    items.map((item) => ({ ...item, run: () => tell(id, { kind: "chosen", label: item.label }) }));

  menus.clear();
  trays.clear();
  desktop.stateChanged = () => {
    for (const id of windowNodes) tell(id, { kind: "state", state: desktop.state });
  };
  addEventListener("mousedown", ({ clientX: x, clientY: y }) => Object.assign(pointer, { x, y }), true);

  const capabilities: Capabilities = {
    readFile: ({ path }) => disk.read(path),
    writeFile: ({ path, bytes, appends }) => disk.write(path, bytes, appends),
    deleteFile: ({ path }) => disk.remove(path),
    listDirectory: ({ path }) => disk.list(path),
    async watchDirectory({ id, path }) {
      release(id);
      const watching = watch(path, (name) => tell(id, { kind: "changed", name }));
      endings.set(id, () => watching.then((end) => end()).catch(() => undefined));
      await watching;
    },
    async fileDialog(request) {
      const path = await askForPath(desktop, request);
      if (path) sessionStorage.setItem(PICKED, JSON.stringify([...picked(), path]));
      return path;
    },
    async runProcess(request) {
      placeOf(request.folder);
      const words = [request.program, ...request.arguments.map((word) => (/^\S+$/.test(word) ? word : `“${word}”`))];
      desktop.tell("terminal", "The exported app would run", words.join(" "));
      return { output: choices.now.output, errorOutput: "", exitCode: choices.now.exitCode };
    },
    async tray({ items, ...look }) {
      const { id } = look;
      trays.set(id, { ...look, commands: commandsOf(id, items), clicked: () => tell(id, { kind: "clicked" }) });
      desktop.drawMenus();
    },
    async menuBar({ id, title, items }) {
      menus.set(id, { title, commands: commandsOf(id, items) });
      desktop.drawMenus();
    },
    popupMenu: async ({ id, items }) => desktop.popUp(commandsOf(id, items), pointer.x, pointer.y),
    async window({ id, action, ...look }) {
      windowNodes.add(id);
      desktop.dress(look);
      if (action) queueMicrotask(() => desktop.act(action));
      return desktop.state;
    },
    async notification({ id, title, message }) {
      const telling = (kind: "clicked" | "closed") => () => tell(id, { kind });
      endings.set(id, desktop.tell("notifications", title, message, telling("clicked"), telling("closed")));
    },
    readClipboard: async () => choices.now.clipboard,
    writeClipboard: async ({ text }) => desktop.copy(text),
  };
  const offered: Partial<Capabilities> = capabilities;
  for (const name of desktop.setup.refused) delete offered[name];
  return {
    ...offered,
    release,
    listen(listener) {
      tell = listener;
    },
  };
}
