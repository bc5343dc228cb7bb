// What a content script and the relay in the worker say to each other. Each request and each socket has its own port.
import type { Call, Reply } from "soba/backend/platform";

export const PORT_NAME = "soba-backend";

export type Order = { call: Call; bytes?: string } | { socket: string; events?: string[] } | { text: string };

export type Notice = { reply: Reply } | { opened: true } | { text: string };
