import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { inProject } from "./settings";

function cap(...words: string[]): void {
  const cli = require.resolve("@capacitor/cli/bin/capacitor");
  const { status } = spawnSync(process.execPath, [cli, ...words], { cwd: inProject(), stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

if (!existsSync(inProject("node_modules"))) {
  console.error("Run “npm install” in this folder first.");
  process.exit(1);
}
for (const platform of ["android", "ios"]) if (!existsSync(inProject(platform))) cap("add", platform);
cap("sync");
