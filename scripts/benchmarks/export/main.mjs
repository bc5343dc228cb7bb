// The time of an extension export as a whole process, beside WXT's. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { median, report } from "../report.mjs";

const RUNS = 5;
const PEER = path.resolve("target/bench-peers/wxt");
const WXT = path.join(PEER, "node_modules/.bin/wxt");
const PEER_FILES = {
  "package.json": JSON.stringify({ name: "minimal", version: "1.0.0", type: "module" }),
  "entrypoints/popup/index.html": '<!doctype html><title>Popup</title><script type="module" src="./main.js"></script>',
  "entrypoints/popup/main.js": 'document.body.textContent = "Hello";',
  "entrypoints/background.js": 'export default defineBackground(() => console.log("Hello"));',
  "entrypoints/content.js":
    'export default defineContentScript({ matches: ["https://example.com/*"], main: () => console.log("Hello") });',
};

const work = fs.mkdtempSync(path.join(os.tmpdir(), "soba-bench-"));
process.on("exit", () => fs.rmSync(work, { recursive: true }));

/** Returns the milliseconds that it took. */
function run(program, words, cwd) {
  const start = performance.now();
  execFileSync(program, words, { cwd, stdio: "pipe" });
  return performance.now() - start;
}

if (!fs.existsSync(WXT)) run("npm", ["install", "--ignore-scripts", "--no-audit", "--prefix", PEER, "wxt@0.21.0"]);
for (const [file, text] of Object.entries(PEER_FILES)) {
  fs.mkdirSync(path.dirname(path.join(PEER, "minimal", file)), { recursive: true });
  fs.writeFileSync(path.join(PEER, "minimal", file), text);
}
const project = path.join(work, "highlighter");
run("./soba", ["new", project, "--template", "page-highlighter"]);

const pairs = Array.from({ length: RUNS + 1 }, () => [
  run("./soba", ["export", project, "--target", "extension", "--out", path.join(work, "highlighter.zip")]),
  run(WXT, ["zip"], path.join(PEER, "minimal")),
]).slice(1);
const [soba, wxt] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));

report("Export")("soba export beside wxt zip", soba / wxt, "times", 0.5, `${soba.toFixed()} ms, ${wxt.toFixed()} ms`);
