import { type Platform, webPlatform } from "soba/backend/platform";
import { sharedStorage } from "./storage";

/**
 * For the popup, the options page and the worker. A page also keeps a copy of the session that it can read at once, so
 * that it opens with its user and not on its log-in screen.
 */
export const backendPlatform: Platform = {
  ...webPlatform,
  follow(key, listener) {
    const copy = globalThis.localStorage?.getItem(key);
    if (copy) listener(copy);
    sharedStorage.follow(key, (text) => {
      webPlatform.keep(key, text);
      listener(text);
    });
  },
  keep(key, text) {
    webPlatform.keep(key, text);
    sharedStorage.keep(key, text);
  },
};
