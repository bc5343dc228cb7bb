const PREFIX = "soba-version-";

/**
 * Whether another version of the extension ran here last. The name of an empty cache remembers that: it outlasts an
 * update, takes no permission, and stays out of the user's storage.
 */
export async function wasUpdated(): Promise<boolean> {
  try {
    const present = PREFIX + chrome.runtime.getManifest().version;
    const earlier = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== present);
    await Promise.all([caches.open(present), ...earlier.map((name) => caches.delete(name))]);
    return earlier.length > 0;
  } catch {
    return false; // The embedded preview has no caches.
  }
}
