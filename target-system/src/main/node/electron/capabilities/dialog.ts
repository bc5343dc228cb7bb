import { basename } from "node:path";
import { type BrowserWindow, dialog } from "electron";
import type { DialogRequest } from "../../../ts/electron/bridge";
import type { Provider } from "../desktop/calls";
import { allow } from "../desktop/places";

async function ask(window: BrowserWindow, { mode, title, defaultName, endings }: DialogRequest) {
  const filters = endings.length
    ? [{ name: endings.map((ending) => `.${ending}`).join(", "), extensions: endings }]
    : [];
  const look = { title: title || undefined, filters };
  if (mode === "save") {
    // Only a name: the page does not get to steer the user to a folder.
    const answer = await dialog.showSaveDialog(window, { ...look, defaultPath: basename(defaultName) || undefined });
    return answer.canceled ? undefined : answer.filePath;
  }
  const answer = await dialog.showOpenDialog(window, {
    ...look,
    properties: mode === "folder" ? ["openDirectory", "createDirectory"] : ["openFile"],
  });
  return answer.canceled ? undefined : answer.filePaths[0];
}

export const provide: Provider = ({ window }) => ({
  async fileDialog(request) {
    const path = await ask(window, request);
    return path && allow(path, request.mode === "folder" ? "folders" : "files");
  },
});
