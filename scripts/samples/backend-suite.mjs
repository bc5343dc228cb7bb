// Runs Noodl's backend tests, exported for the web, in Chromium against `soba serve`. Takes the suite's folder.

import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import { text } from "node:stream/consumers";
import { launchChromium } from "../benchmarks/chromium.mjs";
import { run, serve, work } from "../benchmarks/servers.mjs";

const TESTS = 26;
const KEY = "suite";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const suite = process.argv[2];
const [project, site] = ["project", "site"].map((name) => path.join(work, name));

async function listen(answer) {
  const server = http.createServer(answer).listen(0, "127.0.0.1").unref();
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

/** Stands in for the public placeholder service that the REST test calls. */
async function placeholder(request, response) {
  const sent = await text(request);
  const todos = Array.from({ length: 200 }, (_, id) => ({ id }));
  response.setHeader("Content-Type", "application/json");
  response.end(JSON.stringify(request.method === "GET" ? todos : { ...JSON.parse(sent || "{}"), id: 101 }));
}

function exported(request, response) {
  const file = path.join(
    site,
    decodeURIComponent(new URL(request.url, "http://site").pathname).replace(/\/$/, "/index.html"),
  );
  if (!fs.existsSync(file)) return response.writeHead(404).end();
  response.setHeader("Content-Type", TYPES[path.extname(file)] ?? "application/octet-stream");
  response.end(fs.readFileSync(file));
}

async function fill(backend) {
  const call = async (method, route, body) => {
    const headers = { "X-Parse-Master-Key": KEY, "Content-Type": "application/json" };
    const response = await fetch(`${backend}/parse/${route}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(`${route} answered ${response.status}: ${await response.text()}`);
    return response.json();
  };
  const present = new Map((await call("GET", "schemas")).results.map((table) => [table.className, table.fields]));
  for (const { className, fields, classLevelPermissions } of JSON.parse(fs.readFileSync(`${suite}/schema.json`))) {
    const added = Object.entries(fields).filter(([name]) => !present.get(className)?.[name]);
    const table = { className, fields: Object.fromEntries(added), classLevelPermissions };
    await call(present.has(className) ? "PUT" : "POST", `schemas/${className}`, table);
  }

  const family = {};
  for (const line of fs.readFileSync(`${suite}/TestQuery.csv`, "utf8").trim().split(/\r?\n/).slice(1)) {
    const [Sex, , Name, Age] = line.split(",");
    const { objectId } = await call("POST", "classes/TestQuery", { Sex, Name, Age: Number(Age) });
    family[Name] = { __type: "Pointer", className: "TestQuery", objectId };
  }
  const { Lisa, Bart, Maggie, Marge, Homer } = family;
  await call("PUT", `classes/TestQuery/${Lisa.objectId}`, { Parent: Marge });
  await call("PUT", `classes/TestQuery/${Homer.objectId}`, {
    Children: { __op: "AddRelation", objects: [Lisa, Bart, Maggie] },
  });
  await call("POST", "classes/Test", { Text: "wagga" });
  await call("POST", "classes/Test", {
    Text: "fetch-test",
    ANumber: 15,
    ADate: { __type: "Date", iso: "2022-11-07T10:23:52.301Z" },
    AString: "Test",
    ABoolean: true,
    AnObject: { hej: "ho" },
    AnArray: ["a", "b"],
  });
  await call("PUT", "config", {
    params: { TestParameter: "woff", TestProtected: "buff" },
    masterKeyOnly: { TestProtected: true },
  });
  await call("POST", "users", { username: "test", password: "test" });
}

fs.cpSync(`${suite}/project`, project, { recursive: true });
const file = path.join(project, "project.json");
fs.chmodSync(file, 0o644);
fs.writeFileSync(
  file,
  fs.readFileSync(file, "utf8").replaceAll("https://jsonplaceholder.typicode.com", await listen(placeholder)),
);
const backend = await serve("./soba", (port) => [
  "serve",
  project,
  "--port",
  port,
  "--data",
  path.join(work, "data"),
  "--admin-key",
  KEY,
  "--run-timeout",
  "8",
]);
await fill(backend.url);
await run("./soba", ["export", project, "--target", "web", "--out", site, "--backend-url", backend.url]);

const browser = await launchChromium();
const page = await browser.newPage();
const log = [];
page.on("console", (message) => log.push(message.text()));
page.on("pageerror", (error) => log.push(error.message));
await page.goto(await listen(exported));
await page.getByText("RUN", { exact: true }).first().waitFor();
const results = [];
// One group after the other, as they share the logged-in user.
for (const button of await page.getByText("RUN", { exact: true }).all()) {
  const group = button.locator("xpath=ancestor::*[.//*[text()='PEND' or text()='PASS' or text()='FAIL']][1]");
  const verdicts = group.getByText(/^(PEND|PASS|FAIL)$/).filter({ visible: true });
  await button.click();
  const pending = verdicts.filter({ hasText: "PEND" }).first();
  await pending.waitFor({ state: "hidden", timeout: 60_000 }).catch(() => log.push("A group did not finish."));
  for (const verdict of await verdicts.all())
    results.push((await verdict.locator("../..").innerText()).replace(/\s+/g, " "));
}
await browser.close();

const passed = results.filter((result) => result.startsWith("PASS")).length;
console.log(`${results.join("\n")}\nBackend suite: ${passed} of ${TESTS} pass.`);
if (passed !== TESTS) console.log(log.filter((line) => line !== "OK").join("\n"));
process.exit(passed === TESTS ? 0 : 1);
