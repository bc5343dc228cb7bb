import { spawn } from "node:child_process";
import { stat } from "node:fs/promises";
import type { ProcessRequest, ProcessResult } from "../../../ts/electron/bridge";
import type { Page, Provider } from "../desktop/calls";
import { allowed } from "../desktop/places";
import { settings } from "../desktop/settings";

const MOST_OUTPUT = 16 << 20;
const LONGEST_TIMER = 2 ** 31 - 1;
const GRACE_MILLISECONDS = 2000;

// Windows would look for the program in the working folder first, where the page can write.
process.env.NoDefaultCurrentDirectoryInExePath = "1";

function run(page: Page, request: ProcessRequest, cwd: string): Promise<ProcessResult> {
  const { id, program, seconds } = request;
  return new Promise((resolve, reject) => {
    const child = spawn(program, request.arguments.map(String), { cwd, shell: false, windowsHide: true });
    const stop = () => {
      if (!child.kill()) return;
      setTimeout(() => child.kill("SIGKILL"), GRACE_MILLISECONDS).unref();
    };
    const abandon = () => {
      stop();
      // What the program has started itself may hold these open.
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const fail = (cause: string) => {
      reject(new Error(`“${program}” ${cause}.`));
      abandon();
    };
    const timer =
      seconds > 0
        ? setTimeout(() => fail(`was stopped after ${seconds} seconds`), Math.min(LONGEST_TIMER, 1000 * seconds))
        : undefined;

    let size = 0;
    const [output, errorOutput] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size > MOST_OUTPUT) fail("wrote more than the limit of 16 MB");
      });
      return () => Buffer.concat(chunks).toString();
    });
    child.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      fail(code === "ENOENT" ? "is not installed on this computer" : `could not be started (${message})`),
    );
    child.on("close", (code) => {
      clearTimeout(timer);
      resolve({ output: output(), errorOutput: errorOutput(), exitCode: code ?? -1 });
    });
    // A program need not read its input.
    child.stdin.on("error", () => undefined).end(String(request.input));
    page.hold(id, abandon);
  });
}

export const provide: Provider = (page) => ({
  async runProcess(request) {
    if (!settings.programs.includes(request.program)) throw new Error(`The app may not run “${request.program}”.`);
    if (!Array.isArray(request.arguments)) throw new Error("A program's arguments have to be a list.");
    const folder = await allowed(request.folder);
    if (!(await stat(folder).catch(() => undefined))?.isDirectory()) {
      throw new Error(`There is no folder “${request.folder}” to run in.`);
    }
    return run(page, request, folder);
  },
});
