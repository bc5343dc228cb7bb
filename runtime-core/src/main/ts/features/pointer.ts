import type { Feature } from "../dom/visual";

const SIGNALS = {
  click: ["onClick"],
  pointerdown: ["pointerDown"],
  pointerup: ["pointerUp"],
  pointerenter: ["pointerEnter", "hoverStart"],
  pointerleave: ["hoverEnd"],
};

export const pointer: Feature = (node) => ({
  events: Object.fromEntries(
    Object.entries(SIGNALS).map(([type, ports]) => [
      type,
      (event: Event) => {
        if (node.get("blockTouch")) event.stopPropagation();
        if (type === "click" && isAboutToBeRepeated(event)) return;
        for (const port of ports) node.pulse(port);
      },
    ]),
  ),
});

/** The browser repeats a click on a label as a click on its control, and one of the two is enough. */
function isAboutToBeRepeated({ target }: Event): boolean {
  const control = (target as Element).closest("label")?.control;
  return !!control && control !== target;
}
