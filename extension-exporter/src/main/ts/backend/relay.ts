import { fromBase64 } from "soba/backend/base64";
import { type Socket, webPlatform } from "soba/backend/platform";
import { type Notice, type Order, PORT_NAME } from "./messages";

/** Makes the requests of content scripts in the worker: those to these addresses, which spaces separate, and no others. */
export function relay(addresses: string): void {
  const originOf = (url: string) => new URL(url.replace(/^ws/, "http")).origin;
  const origins = addresses.split(" ").map(originOf);
  const isBackend = (url: string) => origins.includes(originOf(url));

  chrome.runtime.onConnect.addListener((port) => {
    if (port.name !== PORT_NAME) return;
    let socket: Socket | undefined;
    let connected = true;
    const tell = (notice: Notice) => connected && port.postMessage(notice);
    const end = () => {
      connected = false;
      port.disconnect();
      socket?.close();
    };
    port.onDisconnect.addListener(end);
    port.onMessage.addListener((order: Order) => {
      if ("text" in order) {
        socket?.send(order.text);
      } else if (!isBackend("call" in order ? order.call.url : order.socket)) {
        end();
      } else if ("call" in order) {
        const body = order.bytes === undefined ? order.call.body : fromBase64(order.bytes);
        webPlatform
          .send({ ...order.call, body })
          .then((reply) => tell({ reply }))
          .then(end, end);
      } else {
        const listener = { opened: () => tell({ opened: true }), heard: (text: string) => tell({ text }), closed: end };
        socket = webPlatform.openSocket(order.socket, listener, order.events);
      }
    });
  });
}
