/** Held on to, since Safari tells nothing to an input that was collected while its dialog was open. */
let field: HTMLInputElement;

/** Opens the browser's own dialog. Gives nothing if the user cancels. */
export function chooseFile(accept: string, capture?: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    // A new input each time, so that choosing the same file again counts as a change.
    field = Object.assign(document.createElement("input"), { type: "file", accept });
    if (capture) field.setAttribute("capture", capture);
    field.onchange = () => resolve(field.files?.[0]);
    field.oncancel = () => resolve(undefined);
    field.click();
  });
}
