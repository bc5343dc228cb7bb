import type { Feature } from "../dom/visual";

/** Reports the node's box when it is drawn, resized or scrolled. */
export const bounds: Feature = (node) => {
  const measure = () => {
    if (!node.element?.isConnected) return;
    const box = node.element.getBoundingClientRect();
    node.sendChange("screenPositionX", box.x);
    node.sendChange("screenPositionY", box.y);
    node.sendChange("boundingWidth", box.width);
    node.sendChange("boundingHeight", box.height);
  };
  const observer = new ResizeObserver(measure);
  return {
    drawn(element) {
      // Observing anew reports once after the coming layout, which is how a move is noticed.
      observer.disconnect();
      observer.observe(element);
      addEventListener("resize", measure);
      addEventListener("scroll", measure, true);
    },
    hidden() {
      observer.disconnect();
      removeEventListener("resize", measure);
      removeEventListener("scroll", measure, true);
    },
  };
};
