const LIGHT = "soba-preview-light";

/** Colours what a preview draws around the app. */
export function setLight(light: boolean): void {
  document.documentElement.classList.toggle("light", light);
  sessionStorage.setItem(LIGHT, String(light));
}

/** The editor tells its theme only once the page has loaded, so the last one is used until then. */
export const restoreTheme = (): void => setLight(sessionStorage.getItem(LIGHT) === "true");
