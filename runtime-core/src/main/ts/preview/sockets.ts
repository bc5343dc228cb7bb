/** The embedded browser has a WebSocket that fails in native code. A script that opens one is told where to go instead. */
export function refuseSocketsWhenEmbedded(): void {
  if (!navigator.userAgent.includes("JavaFX")) return;
  class WebSocket {
    constructor() {
      throw new Error("This preview cannot open a WebSocket. Use Open in Browser to try it.");
    }
  }
  Object.assign(window, { WebSocket });
}
