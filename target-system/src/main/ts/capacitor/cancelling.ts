/** Gives nothing if the user cancels. Browsers and plugins each tell of that with an error of their own. */
export async function unlessCancelled<T>(asking: Promise<T>): Promise<T | undefined> {
  try {
    return await asking;
  } catch (error) {
    const { name, message } = error as Error;
    if (name === "AbortError" || /\bcancel/i.test(message)) return undefined;
    throw error;
  }
}
