import { surfaceOf } from "../dom/surface";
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
  // Scroll events do not leave a shadow root.
  const scrollers = [window, surfaceOf(node.app).container];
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
      for (const root of scrollers) root.addEventListener("scroll", measure, true);
    },
    hidden() {
      observer.disconnect();
      removeEventListener("resize", measure);
      for (const root of scrollers) root.removeEventListener("scroll", measure, true);
    },
  };
};
