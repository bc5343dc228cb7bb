import type { Feature } from "../dom/visual";

/**
 * A Group has focus from a click inside it, or its Focus signal, until a click or the Tab key goes elsewhere.
 * Losing it on the press already would close a menu before the click could reach it.
 */
export const groupFocus: Feature = (node) => {
  let focused = false;
  const watch = (action: "addEventListener" | "removeEventListener") => {
    for (const type of ["click", "keyup"]) document[action](type, follow, true);
  };
  function turn(on: boolean): void {
    if (focused !== on) node.pulse(on ? "focused" : "focusLost");
    focused = on;
  }
  function follow(event: Event): void {
    if (event instanceof KeyboardEvent && event.key !== "Tab") return;
    turn(!!node.element && event.composedPath().includes(node.element));
  }
  return {
    trigger: (port) => port === "focus" && turn(true),
    drawn: () => watch("addEventListener"),
    hidden() {
      focused = false;
      watch("removeEventListener");
    },
  };
};
