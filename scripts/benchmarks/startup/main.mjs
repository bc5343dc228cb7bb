// The time until the launcher is on the screen, beside an empty JavaFX window. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { median, report } from "../report.mjs";
import { LAUNCHER, openScreen, TODO_PREVIEW } from "../screen.mjs";

const RUNS = 9;
const SETTLING_MS = 5000;
const APP = path.resolve("target/package/Soba");

const work = fs.mkdtempSync(path.join(os.tmpdir(), "soba-bench-"));
const screen = await openScreen(work);
process.on("exit", () => fs.rmSync(work, { recursive: true }));
const environment = { ...process.env, SOBA_HOME: path.join(work, "home") };

execFileSync("scripts/package", { env: { ...process.env, SOBA_COMPRESSION: "1" } });
execFileSync("./soba", ["--version"]); // Its build is no part of a start.
const project = path.join(work, "todo");
execFileSync(`${APP}/soba`, ["new", project, "--template", "todo"], { env: environment, stdio: "pipe" });
const javafx = fs
  .readdirSync(`${APP}/lib/app`)
  .filter((jar) => /^javafx-(base|graphics)/.test(jar))
  .map((jar) => `${APP}/lib/app/${jar}`)
  .join(":");
execFileSync("javac", ["-cp", javafx, "-d", work, "scripts/benchmarks/startup/EmptyWindow.java"]);

async function timed(program, words = []) {
  const window = await screen.open(program, words, LAUNCHER, environment);
  await window.close();
  return window.milliseconds;
}

/** The first window leaves a class archive behind, which is written after it has closed. */
async function firstUse(program, cache) {
  const window = await screen.open(program, [project], TODO_PREVIEW, environment);
  await window.close();
  while (!fs.readdirSync(cache, { recursive: true }).some((file) => file.endsWith("window.jsa"))) await setTimeout(200);
}

await firstUse(`${APP}/soba`, environment.SOBA_HOME);
await firstUse("./soba", "editor-app/target/launcher");

const contenders = [
  () => timed(`${APP}/lib/runtime/bin/java`, ["-cp", `${javafx}:${work}`, "EmptyWindow", `#${LAUNCHER.toString(16)}`]),
  () => timed(`${APP}/soba`),
  () => timed("./soba"),
  () => timed(`${APP}/bin/Soba`),
];
const times = contenders.map(() => []);
for (let run = 0; run <= RUNS; run++) {
  for (const [index, contender] of contenders.entries()) times[index].push(await contender());
}
const [empty, packaged, source, native] = times.map((all) => median(all.slice(1)));

const opened = await screen.open(`${APP}/soba`, [project], TODO_PREVIEW, environment);
await setTimeout(SETTLING_MS);
const resident = /VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${opened.pid}/status`, "utf8"))[1];
await opened.close();

const line = report("Start-up");
const beside = (measure, time, limit) =>
  line(measure, time / empty, "times", limit, `${time.toFixed()} ms, ${empty.toFixed()} ms`);
beside("The packaged soba beside an empty window", packaged, 1.5);
beside("./soba, which checks its sources first", source);
beside("The native launcher, with no class archive", native);
line("Until a template runs in the preview", opened.milliseconds / 1000, "s");
line("Resident memory with it open", (resident * 1024) / 1e6, "MB");
