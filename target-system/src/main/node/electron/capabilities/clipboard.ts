import { clipboard } from "electron";
import type { Provider } from "../desktop/calls";

export const provide: Provider = () => ({
  readClipboard: async () => clipboard.readText(),
  writeClipboard: async ({ text }) => clipboard.writeText(text),
});
