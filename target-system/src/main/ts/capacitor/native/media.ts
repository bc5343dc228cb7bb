import type { CameraDirection, MediaResult } from "@capacitor/camera";
import type { Directory } from "@capacitor/filesystem";
import { toBase64 } from "soba/backend/base64";
import { typesIn } from "../../files/content";
import { unlessCancelled } from "../cancelling";
import type { Media, Shot } from "../devices";
import { member, plugin } from "./plugins";

async function fetched(webPath: string | undefined): Promise<Blob> {
  const response = webPath ? await fetch(webPath) : undefined;
  if (!response?.ok) throw new Error("The chosen file could not be read.");
  return response.blob();
}

async function capture({ source, quality, maxSize, saveToGallery }: Shot): Promise<MediaResult | undefined> {
  const look = { quality, ...(maxSize > 0 && { targetWidth: maxSize, targetHeight: maxSize }), webUseInput: true };
  if (source === "library") return (await plugin("Camera").chooseFromGallery(look)).results[0];
  const cameraDirection = member<CameraDirection>(source === "front" ? "FRONT" : "REAR");
  return plugin("Camera").takePhoto({ ...look, cameraDirection, saveToGallery });
}

/** Other apps are handed files by address, and may read only those in the cache. */
async function cached(file: File): Promise<string> {
  const { uri } = await plugin("Filesystem").writeFile({
    path: `shared/${file.name}`,
    data: toBase64(await file.arrayBuffer()),
    directory: member<Directory>("CACHE"),
    recursive: true,
  });
  return uri;
}

export const media: Media = {
  async photo(shot) {
    const result = await unlessCancelled(capture(shot));
    if (!result) return undefined;
    const image = await fetched(result.webPath);
    const type = image.type.startsWith("image/") ? image.type : "image/jpeg";
    return new File([image], `photo.${type.replace(/.*\/|\+.*/g, "").replace("jpeg", "jpg")}`, { type });
  },

  async pickFile(accepted) {
    const types = typesIn(accepted);
    const answer = await unlessCancelled(plugin("FilePicker").pickFiles({ limit: 1, ...(types.length && { types }) }));
    const picked = answer?.files[0];
    if (!picked) return undefined;
    const { name, path = "", size, mimeType: type, blob, webPath } = picked;
    return {
      name,
      path,
      size,
      type,
      content: async () => new File([blob ?? (await fetched(webPath))], name, { type }),
    };
  },

  async share({ title, text, url, file }) {
    const files = file && [await cached(file)];
    const given = { title: title || undefined, text: text || undefined, url: url || undefined, files };
    return !!(await unlessCancelled(plugin("Share").share(given)));
  },
};
