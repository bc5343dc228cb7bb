import { chooseFile } from "soba/dom/choose-file";
import { acceptedIn } from "../../files/content";
import { unlessCancelled } from "../cancelling";
import type { Media } from "../devices";

export const media: Media = {
  photo: ({ source }) => chooseFile("image/*", { rear: "environment", front: "user", library: undefined }[source]),

  async pickFile(accepted) {
    const file = await chooseFile(acceptedIn(accepted).join());
    return file && { name: file.name, path: "", size: file.size, type: file.type, content: async () => file };
  },

  async share({ title, text, url, file }) {
    if (!navigator.share) throw new Error("This browser cannot share.");
    const sharing = navigator.share({ title, text, ...(url && { url }), ...(file && { files: [file] }) });
    return !!(await unlessCancelled(sharing.then(() => true)));
  },
};
