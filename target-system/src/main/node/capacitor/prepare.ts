// Capacitor runs this for each platform before it copies the app, so that a plain `npx cap sync` is complete too.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { prepareAndroid } from "./android";
import { prepareIos } from "./ios";
import { inProject, settings } from "./settings";

function scriptOf(name: string, file: string): string {
  const folder = dirname(require.resolve(`${name}/package.json`));
  const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const notice = readFileSync(join(folder, "LICENSE"), "utf8").replaceAll("*/", "* /");
  const code = readFileSync(join(folder, file), "utf8").replace(/^\/\/# sourceMappingURL=.*/m, "");
  return `/*! ${name} ${version} (${license})\n${notice}*/\n${code}`;
}

/** Joins the plugins' own browser builds, which saves the project a bundler. */
function gatherPlugins(): void {
  const scripts = [
    scriptOf("@capacitor/core", "dist/capacitor.js"),
    // Some plugins call this to offer themselves to Cordova code as well, which this app has none of.
    "var synapse = { exposeSynapse() {} };",
    ...settings.plugins.map((name) => scriptOf(name, "dist/plugin.js")),
  ];
  writeFileSync(inProject("www", "soba-plugins.js"), `(() => {\n${scripts.join("\n")}\n})();\n`);
}

try {
  gatherPlugins();
  if (process.env.CAPACITOR_PLATFORM_NAME === "android") prepareAndroid();
  if (process.env.CAPACITOR_PLATFORM_NAME === "ios") prepareIos();
} catch (error) {
  console.error((error as Error).message);
  process.exit(1);
}
