import type { Feature } from "../dom/visual";

/** Reports the node's box when it is drawn, resized or scrolled. */
export const bounds: Feature = (node) => {
  const measure = () => {
    const element = node.getDOMElement();
    if (!element?.isConnected) return;
    const box = element.getBoundingClientRect();
    node.sendChange("screenPositionX", box.x);
    node.sendChange("screenPositionY", box.y);
    node.sendChange("boundingWidth", box.width);
    node.sendChange("boundingHeight", box.height);
  };
  const observer = new ResizeObserver(measure);
  return {
    drawn() {
      // Observing anew reports once after the coming layout, which is how a move is noticed.
      observer.disconnect();
      // A Drag is measured by its child, which is drawn after it.
      queueMicrotask(() => {
        const element = node.getDOMElement();
        if (element && !node.disposed) observer.observe(element);
      });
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
