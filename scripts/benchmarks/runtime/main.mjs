// The size of exports, and the speed and memory of long lists. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import http from "node:http";
import os from "node:os";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../chromium.mjs";
import { median, report } from "../report.mjs";
import { everyNode, hello, list, listByHand, rowsByHand } from "./apps.mjs";

const SAMPLES = process.env.SOBA_SAMPLES ?? "../shared/noodl";
const RUNS = 15;
const RUNS_OF_LONG_LIST = 5;

const work = fs.mkdtempSync(path.join(os.tmpdir(), "soba-bench-"));
process.on("exit", () => fs.rmSync(work, { recursive: true }));

const soba = (...words) => execFileSync("./soba", words, { stdio: "pipe", maxBuffer: 2 ** 26 });

function write(file, text) {
  fs.mkdirSync(path.dirname(path.join(work, file)), { recursive: true });
  fs.writeFileSync(path.join(work, file), text);
}

/** Exports the sample if there is one, and else the generated project. Says which. */
function exportApp(name, project, sample) {
  write(`${name}-project/project.json`, JSON.stringify(project));
  const hasSample = sample && fs.existsSync(path.join(SAMPLES, sample));
  soba(
    "export",
    hasSample ? path.join(SAMPLES, sample) : path.join(work, `${name}-project`),
    "--target",
    "web",
    "--out",
    path.join(work, name),
  );
  return hasSample ? path.basename(sample) : "generated";
}

function kilobytes(name) {
  const files = fs
    .readdirSync(path.join(work, name), { recursive: true })
    .filter((file) => /^[^.].*\.(js|html|json)$/.test(file));
  return files.reduce((sum, file) => sum + gzipSync(fs.readFileSync(path.join(work, name, file))).length, 0) / 1000;
}

/** Runs in the page: notes the time at which a frame with all rows has been laid out and painted. */
function awaitRows(count) {
  const buttons = document.getElementsByTagName("button");
  window.paintedAt = (async () => {
    do await new Promise(requestAnimationFrame);
    while (buttons.length < count);
    await new Promise(setTimeout);
    return performance.now();
  })();
}

/** Loads the pages in turn, so that other work on the machine slows them alike. */
async function load(browser, origin, count, runs, names) {
  const samples = names.map(() => ({ times: [], heap: 0 }));
  const pages = await Promise.all(names.map(() => browser.newPage()));
  for (const page of pages) await page.addInitScript(awaitRows, count);
  for (let run = 0; run <= runs; run++) {
    for (const [index, page] of pages.entries()) {
      await page.goto(`${origin}/${names[index]}/index.html`);
      const time = await page.evaluate("paintedAt");
      if (run > 0) samples[index].times.push(time);
      if (run === runs) samples[index].heap = await heapOf(page);
      await page.goto("about:blank");
    }
  }
  await Promise.all(pages.map((page) => page.close()));
  return samples.map(({ times, heap }) => ({ time: median(times), heap }));
}

async function heapOf(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  return (await session.send("Runtime.getHeapUsage")).usedSize;
}

const types = JSON.parse(soba("nodes", "--json"));
const figure = report("Runtime");
const helloSource = exportApp("hello", hello(), "apps/template-hello-1-12");
figure("Smallest app, gzipped", kilobytes("hello"), "KB", 22, helloSource);
exportApp("every", everyNode(types));
figure(
  "App with every node, gzipped",
  kilobytes("every"),
  "KB",
  75,
  `${types.filter(({ targets }) => targets.includes("web")).length} types`,
);

const listSource = exportApp("short", list(1000), "list-1000");
exportApp("long", list(10_000));
for (const [name, count] of [
  ["short-by-hand", 1000],
  ["long-by-hand", 10_000],
]) {
  write(`${name}/index.html`, listByHand(count));
  write(`${name}/rows.js`, `(${rowsByHand})()`);
}

const server = http.createServer((request, response) =>
  fs.readFile(path.join(work, new URL(request.url, "http://localhost").pathname), (missing, content) =>
    response.writeHead(missing ? 404 : 200).end(content),
  ),
);
await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
const browser = await launchChromium();
try {
  const origin = `http://127.0.0.1:${server.address().port}`;
  const [short, shortByHand] = await load(browser, origin, 1000, RUNS, ["short", "short-by-hand"]);
  const [long, longByHand] = await load(browser, origin, 10_000, RUNS_OF_LONG_LIST, ["long", "long-by-hand"]);
  const beside = (ours, floor) => `${ours.time.toFixed(0)} ms beside ${floor.time.toFixed(0)} ms`;
  figure(
    "1,000 rows beside a hand-written page",
    short.time / shortByHand.time,
    "times",
    2,
    `${beside(short, shortByHand)}, ${listSource}`,
  );
  figure("10,000 rows beside a hand-written page", long.time / longByHand.time, "times", 2, beside(long, longByHand));
  figure("Time per row, 10,000 beside 1,000", long.time / 10 / short.time, "times", 1.25);
  const perRow = `${(long.heap / 10_000).toFixed(0)} bytes beside ${(short.heap / 1000).toFixed(0)}`;
  figure("Script memory per row, 10,000 beside 1,000", long.heap / 10 / short.heap, "times", 1.25, perRow);
} finally {
  await browser.close();
  server.close();
}
