// Starts servers for a benchmark, loads them with wrk, and stops them when the benchmark ends.
import { execFile, spawn } from "node:child_process";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { promisify } from "node:util";
import { median } from "./report.mjs";

export const work = fs.mkdtempSync(path.join(os.tmpdir(), "soba-bench-"));
const running = [];
process.on("exit", () => {
  for (const server of running) server.kill("SIGKILL");
  fs.rmSync(work, { recursive: true, force: true });
});

export const run = async (program, words) => (await promisify(execFile)(program, words, { maxBuffer: 1 << 26 })).stdout;

/** Installs a package that only benchmarks need, and returns its folder. */
export async function peer(name, version) {
  const prefix = path.resolve("target/bench-peers", name);
  const folder = path.join(prefix, "node_modules", name);
  if (!fs.existsSync(folder))
    await run("npm", ["install", "--ignore-scripts", "--no-audit", "--prefix", prefix, `${name}@${version}`]);
  return folder;
}

async function freePort() {
  const probe = net.createServer();
  await new Promise((resolve) => probe.listen(0, "127.0.0.1", resolve));
  const { port } = probe.address();
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** `wordsFor` gets the port. Resolves once the server answers. */
export async function serve(program, wordsFor) {
  const port = await freePort();
  const server = spawn(program, wordsFor(port), { stdio: "ignore" });
  server.unref();
  running.push(server);
  const url = `http://127.0.0.1:${port}`;
  while (!(await fetch(url).catch(() => false))) {
    if (server.exitCode !== null) throw new Error(`${program} ended with ${server.exitCode}`);
    await pause(100);
  }
  const megabytes = () =>
    Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${server.pid}/status`, "utf8"))[1]) / 1024;
  return { url, pid: server.pid, megabytes, stop: () => server.kill() };
}

export async function post(url, body, headers = {}) {
  const response = await fetch(url, {
    method: "POST",
    headers: { "Content-Type": "application/json", ...headers },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`);
  return response.json();
}

/** Sends the paths in turn over 16 connections, as POST if there is a body. Any failed request is an error. */
export async function load(url, paths, seconds, body) {
  const script = path.join(work, "load.lua");
  const request = body
    ? `"POST", path, {["Content-Type"] = "application/json"}, [[${JSON.stringify(body)}]]`
    : '"GET", path';
  fs.writeFileSync(
    script,
    `local paths, requests, sent = {${paths.map((one) => `"${one}"`).join(",")}}, {}, 0
    function init() for index, path in ipairs(paths) do requests[index] = wrk.format(${request}) end end
    function request() sent = sent + 1; return requests[sent % #requests + 1] end
    function done(run, latency)
      local errors = run.errors
      print("RESULT", run.requests * 1e6 / run.duration, latency:percentile(99) / 1000, errors.status + errors.read + errors.write)
    end`,
  );
  const output = await run("wrk", ["-t1", "-c16", `-d${seconds}s`, "--timeout", "30s", "-s", script, url]);
  const [rate, p99, failed] = /RESULT\s+(.*)/.exec(output)[1].split(/\s+/).map(Number);
  if (failed > 0) throw new Error(`${failed} requests to ${url}${paths[0]} failed`);
  return { rate, p99 };
}

/** Warms the servers up, then takes turns, so that a busy moment of the machine hits all. */
export async function race(servers, loadOf, warmUpSeconds) {
  const rounds = servers.map(() => []);
  for (const seconds of [warmUpSeconds, 3, 3, 3]) {
    for (const [side, server] of servers.entries()) rounds[side].push(await loadOf(server, seconds));
  }
  return rounds.map(([, ...results]) => {
    const [rate, p99] = ["rate", "p99"].map((key) => median(results.map((result) => result[key])));
    return { rate, text: `${rate.toFixed()}/s with p99 ${p99.toFixed(1)} ms` };
  });
}
