// The backend that some apps carry. It ends when its input closes, so it cannot outlive the app.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createWriteStream } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { app, dialog } from "electron";
import { ROOT, settings } from "./settings";
import { ORIGIN } from "./site";

/** A program cannot run from inside an archive, so an installer has it beside that. */
const FOLDER = join(ROOT.endsWith(".asar") ? process.resourcesPath : ROOT, "backend");
const JAVA_OPTIONS = ["-Dfile.encoding=UTF-8", "-XX:+UseSerialGC", "-Xmn32m", "-XX:TieredStopAtLevel=1"];

/** Gives its address once it answers. */
export async function startBackend(): Promise<string> {
  const log = join(app.getPath("userData"), "backend.log");
  const trouble = `The app's backend has stopped. The cause is in ${log}`;
  // The computer's own settings for servers are not meant for this one.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(SOBA_(?!SECRET_)|DATABASE_URL$)/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    PORT: "0",
    SOBA_DATA: join(app.getPath("userData"), "backend"),
    SOBA_ORIGINS: ORIGIN,
    SOBA_ENDS_WITH_INPUT: "true",
  };
  const java = join(FOLDER, "runtime", "bin", "java");
  const backend = spawn(java, [...JAVA_OPTIONS, "-jar", join(FOLDER, "server.jar")], { env, windowsHide: true });
  backend.stderr.pipe(createWriteStream(log));

  const ended = once(backend, "exit").catch(() => {});
  const [address] = (await Promise.race([
    once(createInterface(backend.stdout), "line"),
    ended.then(() => []),
  ])) as string[];
  if (!address) throw new Error(trouble);

  let isQuitting = false;
  // The next start needs the data folder, which the backend holds until it has ended.
  app.once("will-quit", (event) => {
    event.preventDefault();
    isQuitting = true;
    backend.stdin.end();
  });
  ended.then(() => {
    if (!isQuitting) dialog.showErrorBox(`${settings.name} has to close`, trouble);
    app.exit(isQuitting ? 0 : 1);
  });
  return address;
}
