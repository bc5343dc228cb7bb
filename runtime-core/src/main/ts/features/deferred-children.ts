import { afterPaint } from "../animation/pace";
import type { Feature } from "../dom/visual";

/** Lets the rest of the page be painted before a Group's changed children are. */
export const deferredChildren: Feature = (node) => {
  let isDue = false;
  node.sendChange("isUpdating", false);
  return {
    holdsChildren() {
      if (isDue || !node.get("deferChildren") || !node.element?.isConnected) {
        isDue = false;
        node.sendChange("isUpdating", false);
        return false;
      }
      if (node.sendChange("isUpdating", true)) {
        afterPaint(node.app, () => {
          isDue = true;
          node.sendChange("isUpdating", false);
          node.childrenChanged();
        });
      }
      return true;
    },
  };
};
