const MARK = "data-soba-solid";
const ALWAYS_SOLID = "img,video,svg,canvas,iframe,input,textarea,select,button,label,a";
const SEE_THROUGH = /^rgba\(.*, 0\)$|\/ 0\)$/;

export const SOLID_RULE = `[${MARK}]{pointer-events:auto}`;

function isSolid(element: Element, style: CSSStyleDeclaration): boolean {
  return (
    element.matches(ALWAYS_SOLID) ||
    !SEE_THROUGH.test(style.backgroundColor) ||
    style.backgroundImage !== "none" ||
    [...element.childNodes].some((child) => child instanceof Text && child.data.trim())
  );
}

/**
 * Makes the outermost boxes that draw something take the pointer, which their children inherit. Everywhere else it
 * reaches the page. A node's own Pointer Events setting stands.
 */
export function markSolidParts(within: Element): void {
  const marks = new Map<Element, boolean>();
  const visit = (parent: Element) => {
    for (const element of parent.children) {
      const isSet = !!(element as HTMLElement).style.pointerEvents;
      const solid = !isSet && isSolid(element, getComputedStyle(element));
      marks.set(element, solid);
      if (!isSet && !solid) visit(element);
    }
  };
  // All is read before anything is written, so that styles are worked out once.
  visit(within);
  for (const element of within.querySelectorAll(`[${MARK}]`)) if (!marks.get(element)) element.removeAttribute(MARK);
  for (const [element, solid] of marks) if (solid) element.toggleAttribute(MARK, true);
}
