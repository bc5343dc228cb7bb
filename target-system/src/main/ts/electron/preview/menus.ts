import { button, element } from "soba/preview/elements";
import type { Item } from "../bridge";

export interface Command extends Item {
  run(): void;
}

export const LINE: Command = { label: "-", shortcut: "", enabled: false, run() {} };

/** Opens a menu at a point of the front page. */
export function openMenu(commands: Command[], x: number, y: number): void {
  const entries = commands.map(({ label, shortcut, enabled, run }) => {
    if (/^-+$/.test(label)) return element("hr", "");
    const choose = () => {
      cover.remove();
      run();
    };
    return Object.assign(button("", choose, label, element("span", "keys", shortcut)), { disabled: !enabled });
  });
  const menu = element("div", "menu", ...entries);
  const cover = element("div", "cover", menu);
  cover.onclick = () => cover.remove();
  document.body.append(cover);
  menu.style.left = `${Math.max(6, Math.min(x, innerWidth - menu.offsetWidth - 6))}px`;
  menu.style.top = `${Math.max(6, Math.min(y, innerHeight - menu.offsetHeight - 6))}px`;
}

export function openMenuBelow(anchor: HTMLElement, commands: Command[]): void {
  const { left, bottom } = anchor.getBoundingClientRect();
  openMenu(commands, left, bottom + 2);
}

/** Whether a key press is a shortcut such as "Ctrl+Shift+N". Ctrl and Cmd stand for each other, as in the export. */
export function isPressed(shortcut: string, event: KeyboardEvent): boolean {
  const keys = shortcut.toLowerCase().replaceAll(" ", "").split("+");
  const has = (pattern: RegExp) => keys.slice(0, -1).some((key) => pattern.test(key));
  return (
    keys.at(-1) === event.key.toLowerCase() &&
    has(/ctrl|cmd|control|command/) === (event.ctrlKey || event.metaKey) &&
    has(/shift/) === event.shiftKey &&
    has(/alt|option/) === event.altKey
  );
}
