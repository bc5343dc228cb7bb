import type { Platform } from "soba/backend/platform";

/** The session in the extension's storage, which all its parts share and no site can read. */
export const sharedStorage: Pick<Platform, "follow" | "keep"> = {
  follow(key, listener) {
    const { local } = chrome.storage;
    // Each change is read anew, so that the late echo of this part's own earlier write does not undo a later one.
    const tell = async () => listener((await local.get(key))[key] as string | undefined);
    local.onChanged.addListener((changes) => key in changes && tell());
    tell();
  },
  keep(key, text) {
    const { local } = chrome.storage;
    if (text === undefined) local.remove(key);
    else local.set({ [key]: text });
  },
};
