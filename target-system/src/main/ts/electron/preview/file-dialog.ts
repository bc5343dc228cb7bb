import { chooseFile } from "soba/dom/choose-file";
import { button, element, glyph } from "soba/preview/elements";
import { bytesOf, nameOf } from "../../files/content";
import { field, note } from "../../simulator/controls";
import { scratchFiles } from "../../simulator/scratch";
import type { Simulator } from "../../simulator/simulator";
import type { DialogRequest } from "../bridge";

/** Stands for all of the user's own folders. */
export const DOCUMENTS = "/Documents";

const TITLES = { open: "Open a file", save: "Save as", folder: "Choose a folder" };

const documents = scratchFiles((name) => `Documents/${name}`);

export async function askForPath(simulator: Simulator, request: DialogRequest): Promise<string | undefined> {
  const { mode, title, defaultName, endings } = request;
  const fits = (name: string) => !endings.length || endings.some((ending) => name.toLowerCase().endsWith(`.${ending}`));
  const entries = (await documents.list("")).filter(({ name, isFolder }) =>
    mode === "folder" ? isFolder : !isFolder && fits(name),
  );
  return simulator.ask<string>(title || TITLES[mode], (answer) => {
    const pick = (name: string) => answer(`${DOCUMENTS}/${name}`);
    const buttons = entries.map(({ name, isFolder }) =>
      button("", () => pick(name), glyph(isFolder ? "folder" : "description"), name),
    );
    const parts = [note("Documents, in the scratch folder"), element("div", "files", ...buttons)];
    if (mode === "folder") {
      return {
        parts: buttons.length ? parts : [parts[0]],
        choices: [button("primary", () => answer(DOCUMENTS), "Choose Documents")],
      };
    }
    if (mode === "open") {
      const bringIn = async () => {
        const file = await chooseFile(endings.map((ending) => `.${ending}`).join());
        if (!file) return;
        await documents.write(file.name, await bytesOf(file), false);
        pick(file.name);
      };
      return { parts, choices: [button("primary", bringIn, "Copy one in…")] };
    }
    let name = nameOf(defaultName);
    const isValid = () => /^[^/\\]*[^./\\][^/\\]*$/.test(name);
    const nameField = field("Name", name, (text) => {
      name = text.trim();
      return isValid();
    });
    return { parts: [...parts, nameField], choices: [button("primary", () => isValid() && pick(name), "Save")] };
  });
}
