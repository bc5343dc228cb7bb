// Requests a second beside PocketBase, events to many subscribers, and reads in a large table.
// docs/performance.md has the method.
import assert from "node:assert/strict";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import WebSocket from "ws";
import { report } from "../report.mjs";
import { load, post, race } from "../servers.mjs";
import { pocketBase, row, soba } from "./contenders.mjs";

const SUBSCRIBERS = 1000;
const EVENTS = 200;
const figure = report("Backend");

const raceAt = (servers, kind) =>
  race(
    servers,
    (server, seconds) => load(server.url, server[kind], seconds, kind === "create" ? row(1) : undefined),
    8,
  );

async function besidePocketBase() {
  const [ours, theirs] = [await soba(10_000), await pocketBase(10_000)];
  const prices = async (server, key) =>
    (await (await fetch(server.url + server.list[0])).json())[key].map((item) => item.price);
  assert.deepEqual(await prices(ours, "results"), await prices(theirs, "items"));
  for (const kind of ["get", "list", "create"]) {
    const [one, other] = await raceAt([ours, theirs], kind);
    figure(`${kind} beside PocketBase`, one.rate / other.rate, "times", { least: 2 }, `${one.text}, ${other.text}`);
  }
  const [used, theirUse] = [ours.megabytes(), theirs.megabytes()];
  figure(
    "peak memory beside PocketBase",
    used / theirUse,
    "times",
    undefined,
    `${used.toFixed()} MB, ${theirUse.toFixed()} MB`,
  );
  theirs.stop();
  return ours;
}

async function manySubscribers(server) {
  const sockets = [];
  let inOrder = 0;
  while (sockets.length < SUBSCRIBERS) {
    const socket = new WebSocket(`${server.url.replace("http", "ws")}/realtime`);
    await once(socket, "open");
    socket.send(JSON.stringify({ type: "subscribe", collection: "news" }));
    await once(socket, "message");
    let next = 0;
    socket.on("message", (message) => {
      inOrder += JSON.parse(message).data.object.number === next++ ? 1 : 0;
    });
    sockets.push(socket);
  }
  const start = performance.now();
  for (let number = 0; number < EVENTS; number++) await post(`${server.url}/api/news`, { number });
  while (inOrder < SUBSCRIBERS * EVENTS && performance.now() - start < 60_000) await pause(10);
  const rate = (inOrder * 1000) / (performance.now() - start);
  figure(
    `events missed by ${SUBSCRIBERS} subscribers`,
    SUBSCRIBERS * EVENTS - inOrder,
    "",
    0,
    `${rate.toFixed()} delivered a second`,
  );
  for (const socket of sockets) socket.terminate();
  server.stop();
}

async function largeTable() {
  const servers = [await soba(100_000), await soba(1_000_000)];
  for (const kind of ["get", "list"]) {
    const [small, large] = await raceAt(servers, kind);
    figure(
      `${kind} at 1,000,000 rows beside 100,000`,
      large.rate / small.rate,
      "times",
      { least: 0.8 },
      `${large.text}, ${small.text}`,
    );
  }
}

await manySubscribers(await besidePocketBase());
await largeTable();
