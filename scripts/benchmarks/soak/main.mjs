// Keeps an exported server busy for 20 minutes, or $SOAK_MINUTES. What it uses must level off.
import fs from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import WebSocket from "ws";
import { component } from "../graphs.mjs";
import { median, report } from "../report.mjs";
import { post, run, serve, work } from "../servers.mjs";

const MINUTES = Number(process.env.SOAK_MINUTES ?? 20);
const ROUNDS_A_SECOND = 20;
const RECORDS = 1000;
const SUBSCRIBERS = 20;
const KEPT_RUNS = 5000;
const GROWTH = 1.1;

const script = (text) => ["JavaScriptFunction", { functionScript: text }];
const open = Object.fromEntries(["get", "find", "create", "update", "delete"].map((action) => [action, { "*": true }]));
const project = {
  name: "Soak",
  version: "4",
  backend: { tables: [{ name: "Order", rules: open, columns: [{ name: "total", type: "Number" }] }] },
  components: [
    component(
      "raise",
      {
        request: ["noodl.cloud.request", { allowNoAuth: true, params: "id" }],
        work: script("await Noodl.Records.increment(Inputs.id, {total: 1}, {className: 'Order'}); Outputs.Done()"),
        response: ["noodl.cloud.response", {}],
      },
      ["request.pm-id > work.in-id", "request.receive > work.run", "work.out-Done > response.send"],
    ),
    component(
      "created",
      {
        trigger: ["noodl.trigger.dbChange", { collection: "Order", events: "create" }],
        work: script("Outputs.n = Math.random()"),
      },
      ["trigger.triggered > work.run"],
    ),
    component(
      "count",
      {
        trigger: ["noodl.trigger.schedule", { cron: "* * * * * *" }],
        work: script("await Noodl.Records.count('Order')"),
      },
      ["trigger.triggered > work.run"],
    ),
  ],
};

const [source, exported] = ["project", "server"].map((name) => path.join(work, name));
const data = path.join(exported, "data");
fs.mkdirSync(source);
fs.writeFileSync(path.join(source, "project.json"), JSON.stringify(project));
process.env.SOBA_HOME = path.join(work, "home");
await run("./soba", ["export", source, "--target", "server", "--out", exported]);
fs.mkdirSync(data);
fs.writeFileSync(path.join(data, "settings.json"), JSON.stringify({ version: 1, history: { runs: KEPT_RUNS } }));
const server = await serve("env", (port) => [
  `PORT=${port}`,
  "SOBA_ADMIN_KEY=for-the-soak-alone",
  `${exported}/start.sh`,
]);

let events = 0;
function subscriber() {
  const socket = new WebSocket(`${server.url.replace("http", "ws")}/realtime`);
  socket.on("open", () => socket.send(JSON.stringify({ type: "subscribe", collection: "Order" })));
  socket.on("message", () => events++);
  socket.on("error", () => {}); // Cutting one that is still connecting is an error to it.
  return socket;
}

function sample() {
  const status = fs.readFileSync(`/proc/${server.pid}/status`, "utf8");
  const sizes = fs
    .readdirSync(data)
    .map((file) => fs.statSync(path.join(data, file), { throwIfNoEntry: false })?.size ?? 0);
  return {
    "Memory in MB": Number(/VmRSS:\s*(\d+)/.exec(status)[1]) / 1024,
    Threads: Number(/Threads:\s*(\d+)/.exec(status)[1]),
    "Open files": fs.readdirSync(`/proc/${server.pid}/fd`).length,
    "Data folder in MB": sizes.reduce((sum, size) => sum + size) / 2 ** 20,
  };
}

const figure = report("Soak");
const sockets = Array.from({ length: SUBSCRIBERS }, subscriber);
const ids = [];
const samples = [];
const start = performance.now();
let rounds = 0;
for (; performance.now() - start < MINUTES * 60_000; rounds++) {
  const { objectId: id } = await post(`${server.url}/api/Order`, { total: rounds });
  await post(`${server.url}/functions/raise`, { id });
  if (ids.push(id) > RECORDS)
    await (await fetch(`${server.url}/api/Order/${ids.shift()}`, { method: "DELETE" })).text();
  if (rounds % ROUNDS_A_SECOND === 0) {
    // Every other one leaves without a word.
    sockets.shift()[samples.length % 2 ? "terminate" : "close"]();
    sockets.push(subscriber());
    samples.push(sample());
  }
  await pause(Math.max(0, start + (rounds * 1000) / ROUNDS_A_SECOND - performance.now()));
}
for (const socket of sockets) socket.terminate();

const metrics = await (
  await fetch(`${server.url}/metrics`, { headers: { Authorization: "Bearer for-the-soak-alone" } })
).text();
const runs = (status) => Number(new RegExp(`runs_total{status="${status}"} (\\S+)`).exec(metrics)?.[1] ?? 0);
const quarter = (index) => samples.slice((index * samples.length) / 4, ((index + 1) * samples.length) / 4);
for (const measure of Object.keys(samples[0])) {
  const levels = [0, 1, 2, 3].map((index) => median(quarter(index).map((one) => one[measure])));
  figure(
    `${measure}, last quarter beside second`,
    levels[3] / levels[1],
    "×",
    GROWTH,
    levels.map(Math.round).join(", "),
  );
}
figure(
  "Runs that succeeded, for each round",
  runs("success") / rounds,
  "",
  { least: 2 },
  `${rounds} rounds, ${events} events`,
);
figure("Runs that failed", runs("error"), "", 0);
