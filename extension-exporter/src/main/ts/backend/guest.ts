import { toBase64 } from "soba/backend/base64";
import type { Platform } from "soba/backend/platform";
import { type Notice, type Order, PORT_NAME } from "./messages";
import { sharedStorage } from "./storage";

function open(order: Order, heard: (notice: Notice) => void, ended: () => void): chrome.runtime.Port {
  const port = chrome.runtime.connect({ name: PORT_NAME });
  port.onMessage.addListener(heard);
  port.onDisconnect.addListener(ended);
  port.postMessage(order);
  return port;
}

/** For content scripts. Their own requests would count as the site's, which a backend refuses, so the worker makes them. */
export const backendPlatform: Platform = {
  ...sharedStorage,
  send: ({ body, ...call }) =>
    new Promise((resolve, reject) => {
      const order = body instanceof ArrayBuffer ? { call, bytes: toBase64(body) } : { call: { ...call, body } };
      open(order, (notice) => "reply" in notice && resolve(notice.reply), reject);
    }),
  openSocket(socket, listener, events) {
    const heard = (notice: Notice) => ("text" in notice ? listener.heard(notice.text) : listener.opened());
    const port = open({ socket, events }, heard, () => listener.closed());
    return { send: (text) => port.postMessage({ text }), close: () => port.disconnect() };
  },
};
