// What scripts/test-package asks of an installed Soba.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { openScreen, TODO_PREVIEW } from "../benchmarks/screen.mjs";

const [work, PATH, soba, app] = process.argv.slice(2);
const env = { ...process.env, PATH, LC_ALL: "C", SOBA_HOME: path.join(work, "home") };
process.chdir(work);

const run = (program, ...words) => execFileSync(program, words, { env, encoding: "utf8", stdio: "pipe" });
const read = (file) => fs.readFileSync(file, "utf8");

async function expect(claim, check) {
  await check();
  console.log(`ok: ${claim}`);
}

await expect("it makes a project from a template, and exports it for every target", () => {
  run(soba, "new", "Café", "--template", "todo");
  for (const target of ["web", "extension", "electron", "capacitor"]) {
    run(soba, "export", "Café", "--target", target, "--out", target);
  }
  assert.equal(JSON.parse(read("extension/manifest.json")).name, "Café");
});

await expect("it exports a server, and a desktop app that takes the backend along", () => {
  run(soba, "new", "form", "--template", "contact");
  run(soba, "export", "form", "--target", "server", "--out", "server");
  assert.ok(fs.readdirSync("server/lib").some((jar) => jar.startsWith("javalin-")));
  run(soba, "export", "form", "--target", "electron", "--with-backend", "--out", "desktop");
  const java = fs.readdirSync("desktop", { recursive: true }).find((file) => file.endsWith("bin/java"));
  assert.match(run(`desktop/${java}`, "--list-modules"), /java\.sql/);
});

await expect("it imports a file in a legacy charset", () => {
  fs.writeFileSync("rows.csv", Buffer.from("name\nCr\xe8me\n", "latin1"));
  run(soba, "data", "import", "rows.csv", "--table", "Rows", "--data", "data");
  assert.match(run(soba, "data", "export", "--table", "Rows", "--data", "data"), /Crème/);
});

await expect("it serves records, and a workflow with a script", async () => {
  const server = spawn(soba, ["serve", "form", "--port", "0"], { env, stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  try {
    const address = String((await Promise.race([once(server.stdout, "data"), ended]))[0]).trim();
    const post = (route) =>
      fetch(address + route, { method: "POST", headers: { "Content-Type": "application/json" }, body: "{}" });
    assert.equal((await post("/api/Tasks")).status, 201);
    assert.match(await (await post("/functions/Send%20message")).text(), /tell us your name/);
    assert.match(read(`/proc/${server.pid}/cmdline`), /serve\.options/);
  } finally {
    server.kill();
    await ended;
  }
});

const screen = await openScreen(work);
let launcher;

await expect("the window opens a template and previews it", async () => {
  const window = await screen.open(soba, ["Café"], TODO_PREVIEW, env);
  launcher = /-Dsoba\.launcher=([^\0]+)/.exec(read(`/proc/${window.pid}/cmdline`))[1];
  await window.close();
});

await expect("git merges through the launcher that the window would register", () => {
  const git = (...words) =>
    run("git", "-C", "form", "-c", "user.name=Trial", "-c", "user.email=trial@example.com", ...words);
  const commitWith = (key) => {
    fs.writeFileSync("form/project.json", JSON.stringify({ ...JSON.parse(read("form/project.json")), [key]: true }));
    git("add", ".");
    git("commit", "--message", key);
  };
  git("init", "--initial-branch", "main");
  fs.writeFileSync("form/.gitattributes", "project.json merge=soba\n");
  commitWith("base");
  git("switch", "--create", "other");
  commitWith("theirs");
  git("switch", "main");
  commitWith("ours");
  git("-c", `merge.soba.driver='${launcher}' merge %O %A %B`, "merge", "--no-edit", "other");
  const { ours, theirs } = JSON.parse(read("form/project.json"));
  assert.ok(ours && theirs);
});

await expect("the first window leaves a class archive for the next", async () => {
  const cache = app ? path.join(env.SOBA_HOME, "cache") : path.join(soba, "../editor-app/target/launcher");
  const files = () => fs.readdirSync(cache, { recursive: true });
  while (files().some((file) => /window\.\d+\.classes$/.test(file))) await setTimeout(200);
  assert.ok(files().some((file) => file.endsWith("window.jsa")));
});

if (app) {
  await expect("the native launcher previews too", async () => {
    const window = await screen.open(`${app}/bin/Soba`, ["Café"], TODO_PREVIEW, { ...env, LC_ALL: "C.UTF-8" });
    await window.close();
  });

  await expect("it carries the licence notices", () => {
    assert.match(read(`${app}/lib/app/legal/THIRD-PARTY.txt`), /org\.openjfx:javafx-web/);
    assert.match(read(`${app}/lib/app/legal/LICENSE.txt`), /MIT/);
    assert.ok(fs.existsSync(`${app}/lib/runtime/legal/java.base`));
  });
}

await expect("nothing went wrong inside it", () => assert.ok(!fs.existsSync(path.join(env.SOBA_HOME, "errors.log"))));
