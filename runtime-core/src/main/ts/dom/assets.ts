/** The folder of the app's own files: that of this script, wherever the page's address has moved since. */
export const BASE = new URL(".", (document.currentScript as HTMLScriptElement | null)?.src || location.href);

/** The address of a file of the project. Full addresses pass unchanged. */
export const assetUrl = (path: string): string =>
  /^([a-z][a-z\d+.-]*:|\/\/)/i.test(path) ? path : BASE + path.replace(/^\//, "");
