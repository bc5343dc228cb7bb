// Imports 1,000,000 rows beside the sqlite3 shell, and opens the table in the data browser.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { median, report } from "../report.mjs";
import { work } from "../servers.mjs";
import { inWindow } from "../window.mjs";

const ROUNDS = 5;
const figure = report("Data");

function sheet(rows) {
  const file = path.join(work, `${rows}.csv`);
  const lines = Array.from({ length: rows }, (_, row) => {
    const day = new Date(Date.UTC(2020, 0, 1 + (row % 2000))).toISOString().slice(0, 10);
    return `Item ${row},category-${row % 20},${((row * 7919) % 100000) / 100},${row % 3 === 0},${day},"Note ${row}, with a comma"`;
  });
  fs.writeFileSync(file, `title,category,price,active,day,notes\n${lines.join("\n")}\n`);
  return file;
}

function seconds(program, words, env = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, words, { env: { ...process.env, ...env } });
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return (performance.now() - start) / 1000;
}

const data = path.join(work, "data");
const plain = path.join(work, "plain.db");
const sobaImport = (file, table) =>
  seconds("./soba", ["data", "import", file, "--table", table, "--data", data], { JAVA_TOOL_OPTIONS: "-Xmx256m" });

seconds("./soba", ["--version"]);
const large = sheet(1_000_000);
const times = { soba: [], shell: [] };
for (let round = 0; round < ROUNDS; round++) {
  for (const earlier of [data, plain]) fs.rmSync(earlier, { recursive: true, force: true });
  times.shell.push(seconds("sqlite3", [plain, `.import --csv "${large}" Large`]));
  times.soba.push(sobaImport(large, "Large"));
}
const [soba, shell] = [median(times.soba), median(times.shell)];
figure("Import, beside the sqlite3 shell", soba / shell, "×", 3, `${soba.toFixed(1)} s and ${shell.toFixed(1)} s`);

sobaImport(sheet(1000), "Small");
const page = inWindow("dev.soba.app.records.FirstPageBench", [data, "Small", "Large"]);
const detail = `${page.large.toFixed(0)} ms and ${page.small.toFixed(0)} ms`;
figure("First page, beside 1,000 rows", page.large / page.small, "×", 2, detail);
figure("Longest pause of the window", page.longestPause, "ms");
