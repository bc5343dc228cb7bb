import { EASE_OUT, mixNumbers, tween } from "../animation/tween";
import { type Feature, Visual } from "../dom/visual";
import { scrollsSideways } from "../nodes/visual/group";

const REST_MILLISECONDS = 120;
const DRAG_THRESHOLD = 4;

/** The scroll outputs of a Group, and what it adds with native scrolling off: dragging, snapping and scrolling to a child. */
export const scrolling: Feature = (node) => {
  let cancelRest: (() => void) | undefined;
  let stopGlide: (() => void) | undefined;
  let drag: { pointer: number; scroll: number; moved: boolean } | undefined;
  const sideways = () => scrollsSideways(node.get("flexDirection"), node.get("flexWrap"));
  const offset = () => (sideways() ? "scrollLeft" : "scrollTop");
  const edge = () => (sideways() ? "x" : "y");
  const isScripted = () => !!node.get("scrollEnabled") && node.get("nativeScroll") === false;
  const distanceTo = (child: Element, box: HTMLElement) =>
    child.getBoundingClientRect()[edge()] - box.getBoundingClientRect()[edge()];

  function glide(box: HTMLElement, distance: number, duration: unknown): void {
    const from = box[offset()];
    stopGlide?.();
    stopGlide = tween(node.app, { ...EASE_OUT, dur: Number(duration) }, (progress) => {
      box[offset()] = mixNumbers(from, from + distance, progress);
    });
  }

  /** Snaps to the nearest child, or to the nearest whole page. */
  function snap(box: HTMLElement): void {
    const page = sideways() ? box.clientWidth : box.clientHeight;
    const distances = node.get("scrollSnapToEveryItem")
      ? [...box.children].map((child) => distanceTo(child, box))
      : [Math.round(box[offset()] / page) * page - box[offset()]];
    const [nearest = 0] = distances.sort((a, b) => Math.abs(a) - Math.abs(b));
    if (Math.abs(nearest) >= 1) glide(box, nearest, EASE_OUT.dur);
  }

  function rest(): void {
    cancelRest = undefined;
    node.pulse("onScrollEnd");
    if (node.element && !drag && isScripted() && node.get("scrollSnapEnabled")) snap(node.element);
  }

  function scrolled(): void {
    if (cancelRest) cancelRest();
    else node.pulse("onScrollStart");
    cancelRest = node.app.host.after(REST_MILLISECONDS, rest);
    node.send("onScrollPositionChanged", node.element?.[offset()]);
  }

  function scrollTo(action: string): void {
    const box = node.element;
    const wanted = node.get("scrollToElement.element");
    const byElement = wanted instanceof Visual ? wanted.element : undefined;
    const child = action === "scrollToIndex" ? box?.children[Number(node.get("scrollToIndex.index") ?? 0)] : byElement;
    if (box && child) glide(box, distanceTo(child, box), node.get(`${action}.duration`) ?? 500);
  }

  return {
    events: {
      scroll: scrolled,
      pointerdown(event) {
        const press = event as PointerEvent;
        if (!node.element || !isScripted() || press.pointerType !== "mouse") return;
        stopGlide?.();
        drag = { pointer: press[edge()], scroll: node.element[offset()], moved: false };
      },
      pointermove(event) {
        const move = event as PointerEvent;
        if (!move.buttons) drag = undefined;
        if (!drag || !node.element) return;
        const distance = drag.pointer - move[edge()];
        drag.moved ||= Math.abs(distance) > DRAG_THRESHOLD;
        if (!drag.moved) return;
        node.element.setPointerCapture(move.pointerId);
        node.element[offset()] = drag.scroll + distance;
      },
      pointerup() {
        if (drag?.moved) scrolled();
        drag = undefined;
      },
    },
    trigger(port) {
      // By the next frame the other inputs of this round are set, and new children are drawn.
      if (port.endsWith(".do")) node.app.nextFrame(() => scrollTo(port.split(".")[0]));
    },
    drawn({ style }) {
      const scripted = isScripted();
      style.scrollbarWidth = scripted && !node.get("showScrollbar") ? "none" : "";
      style.overscrollBehavior = scripted && node.get("scrollBounceEnabled") === false ? "none" : "";
      if (scripted) style.userSelect = "none";
    },
    hidden() {
      cancelRest?.();
      stopGlide?.();
      cancelRest = undefined;
    },
  };
};
