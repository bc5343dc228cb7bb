import { contextBridge, ipcRenderer } from "electron";
import type { Bridge, Capability } from "../../ts/electron/bridge";
import type { Answer } from "./desktop/calls";

// The export puts this in front. A sandboxed preload cannot read a file.
declare const capabilities: Capability[];

function caller(name: Capability) {
  return async (request: unknown) => {
    const answer: Answer = await ipcRenderer.invoke("soba:call", name, request);
    if ("error" in answer) throw new Error(answer.error);
    return answer.value;
  };
}

const bridge: Bridge = {
  ...Object.fromEntries(capabilities.map((name) => [name, caller(name)])),
  listen(listener) {
    ipcRenderer.on("soba:event", (_sender, id, event) => listener(id, event));
  },
  release: (id) => ipcRenderer.send("soba:release", id),
};

if (capabilities.length) contextBridge.exposeInMainWorld("sobaDesktop", bridge);

const backend = process.argv.find((word) => word.startsWith("--soba-backend="));
if (backend) contextBridge.exposeInMainWorld("sobaBackend", backend.slice(backend.indexOf("=") + 1));
