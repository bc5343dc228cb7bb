import type { Feature } from "../dom/visual";

/** A Group has focus from a press inside it, or its Focus signal, until a press or keyboard focus goes elsewhere. */
export const groupFocus: Feature = (node) => {
  let focused = false;
  const watch = (action: "addEventListener" | "removeEventListener") => {
    for (const type of ["pointerdown", "focusin"]) document[action](type, follow, true);
  };
  function turn(on: boolean): void {
    if (focused !== on) node.pulse(on ? "focused" : "focusLost");
    focused = on;
  }
  function follow({ target }: Event): void {
    turn(!!node.element?.contains(target as Node));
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
