// A virtual screen whose pixels can be read, to see a program's window from outside as its user does.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

const WIDTH = 1280;
const HEIGHT = 720;
const ROWS_APART = 12;
const PATIENCE_MS = 60_000;

/** Starts Xvfb, which keeps the screen in a file in the folder. It ends with this process. */
export async function openScreen(folder) {
  const words = [
    "-displayfd",
    "1",
    "-screen",
    "0",
    `${WIDTH}x${HEIGHT}x24`,
    "-fbdir",
    folder,
    "-noreset",
    "-nolisten",
    "tcp",
  ];
  const server = spawn("Xvfb", words, { stdio: ["ignore", "pipe", "ignore"] });
  process.on("exit", () => server.kill());
  const display = `:${(await once(createInterface(server.stdout), "line"))[0]}`;
  server.stdout.unref();
  server.unref();
  const file = fs.openSync(path.join(folder, "Xvfb_screen0"));
  const start = fs.fstatSync(file).size - 4 * WIDTH * HEIGHT;
  const row = new Uint32Array(WIDTH);

  function shows(colour) {
    let found = 0;
    for (let y = 0; y < HEIGHT; y += ROWS_APART) {
      fs.readSync(file, row, 0, 4 * WIDTH, start + 4 * WIDTH * y);
      for (const pixel of row) if ((pixel & 0xffffff) === colour) found++;
    }
    return found > 100;
  }

  /** Starts a program, and waits until a patch of a colour is on the screen. */
  async function open(program, words, colour, environment = process.env) {
    while (shows(colour)) await setTimeout(10);
    const begun = performance.now();
    const child = spawn(program, words, {
      env: { ...environment, DISPLAY: display },
      stdio: ["ignore", "ignore", "pipe"],
    });
    const kill = () => child.kill();
    process.on("exit", kill);
    const ended = once(child, "exit").then(() => process.off("exit", kill));
    let messages = "";
    child.stderr.on("data", (text) => (messages += text));
    while (!shows(colour)) {
      if (child.exitCode !== null || performance.now() - begun > PATIENCE_MS) {
        throw new Error(`${program} did not show the colour #${colour.toString(16)}.\n${messages}`);
      }
      await setTimeout(10);
    }
    const close = () => {
      kill();
      return ended;
    };
    return { milliseconds: performance.now() - begun, pid: child.pid, close };
  }

  return { open };
}

/** The cards of the launcher's templates. */
export const LAUNCHER = 0x1b1c22;

/** The background of the To-do List template, which only its running preview draws. */
export const TODO_PREVIEW = 0xf3f2fb;
