// Workflow calls a second beside Node-RED, many runs that wait, and a page of a long history.
// docs/performance.md has the method.
import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";
import { median, report } from "../report.mjs";
import { load, post, race } from "../servers.mjs";
import { ADMIN, nodeRed, soba } from "./contenders.mjs";

const QUOTE = "/functions/quote";
const WAITING = 1000;
const figure = report("Workflows");
const order = (total) => ({ order: { customer: "Ada", total } });
const runs = async (server, query) =>
  (await (await fetch(`${server.url}/api/${query}`, { headers: ADMIN })).json()).results;
const countRuns = async (server) => (await runs(server, "_workflows")).find(({ name }) => name === "quote").runs;

async function besideNodeRed(kept, unkept) {
  const theirs = await nodeRed();
  // Node-RED listens before its flows have started.
  while (!(await post(theirs.url + QUOTE, order(1)).catch(() => false))) await pause(100);
  const servers = [kept, unkept, theirs];
  for (const server of servers) {
    for (const [total, price] of [
      [250, 225],
      [50, 50],
    ])
      assert.deepEqual(await post(server.url + QUOTE, order(total)), { result: { quote: { customer: "Ada", price } } });
  }
  const [on, off, other] = await race(servers, (server, seconds) => load(server.url, [QUOTE], seconds, order(250)), 12);
  figure("with history beside Node-RED", on.rate / other.rate, "times", { least: 1 }, `${on.text}, ${other.text}`);
  figure("without history beside Node-RED", off.rate / other.rate, "times", { least: 2 }, off.text);
  const [used, theirUse] = [kept.megabytes(), theirs.megabytes()];
  figure(
    "peak memory beside Node-RED",
    used / theirUse,
    "times",
    undefined,
    `${used.toFixed()} MB, ${theirUse.toFixed()} MB`,
  );
  assert.equal(await countRuns(unkept), 0);
  theirs.stop();
}

async function manyWaitingRuns(server) {
  const start = performance.now();
  const prices = await Promise.all(
    Array.from({ length: WAITING }, (_, total) =>
      post(`${server.url}/functions/waits`, order(total)).then(({ result }) => result.quote.price, String),
    ),
  );
  const wrong = prices.filter((price, total) => price !== total).length;
  const seconds = (performance.now() - start) / 1000;
  figure(`wrong among ${WAITING} runs that wait 5 s`, wrong, "", 0, `all done in ${seconds.toFixed(1)} s`);
}

async function longHistory(long) {
  while ((await countRuns(long)) < 99_000) await load(long.url, [QUOTE], 5, order(250));
  const short = await soba("short");
  for (let made = 0; made < 1000; made++) await post(short.url + QUOTE, order(250));
  const times = [[], []];
  for (let round = 0; round < 600; round++) {
    for (const [side, server] of [long, short].entries()) {
      const start = performance.now();
      assert.equal((await runs(server, "_runs?workflow=quote&status=success&limit=50")).length, 50);
      times[side].push(performance.now() - start);
    }
  }
  const [large, small] = times.map((all) => median(all.slice(300)));
  const detail = `${large.toFixed(1)} ms at ${await countRuns(long)} runs, ${small.toFixed(1)} ms`;
  figure("history page at 100,000 runs beside 1,000", large / small, "times", 2, detail);
}

const [kept, unkept] = [await soba("kept"), await soba("unkept", "--no-history")];
await besideNodeRed(kept, unkept);
unkept.stop();
await manyWaitingRuns(kept);
await longHistory(kept);
