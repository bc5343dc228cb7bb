const SIDES = ["top", "right", "bottom", "left"];

/** Android's older web views know no `env()`, so Capacitor sets variables there. `SafeArea.java` says the same. */
const INSETS = SIDES.map((side) => `var(--safe-area-inset-${side},env(safe-area-inset-${side},0px))`).join(" ");

/** How many pixels the notch and the system's bars take at the top, right, bottom and left. */
export function safeArea(): number[] {
  const gauge = document.body.appendChild(document.createElement("div"));
  gauge.style.cssText = `position:fixed;visibility:hidden;padding:${INSETS}`;
  const style = getComputedStyle(gauge);
  const insets = SIDES.map((side) => Math.round(Number.parseFloat(style.getPropertyValue(`padding-${side}`))));
  gauge.remove();
  return insets;
}

/** Whether what lies behind the system's bars is dark. */
export function isDarkPage(): boolean {
  const { backgroundColor } = getComputedStyle(document.documentElement);
  const [red = 255, green = 255, blue = 255] = backgroundColor.match(/[\d.]+/g)?.map(Number) ?? [];
  return 0.3 * red + 0.59 * green + 0.11 * blue < 140;
}
