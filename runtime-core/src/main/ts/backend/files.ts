import type { Backend, CloudFile, Progress } from "./backend";

/** Not every place can tell how far an upload is, so its end is always told. */
export async function upload(backend: Backend, file: unknown, progress?: Progress): Promise<CloudFile> {
  if (!(file instanceof Blob)) throw new Error("There is no file to upload. Wire one from Open File Picker.");
  let sent = -1;
  const tell: Progress = (step) => {
    if (step.loaded > sent) progress?.(step);
    sent = step.loaded;
  };
  const stored = await backend.upload(file, (file as File).name || "file", progress && tell);
  tell({ loaded: file.size, total: file.size });
  return stored;
}
