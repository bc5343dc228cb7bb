// Runs a benchmark that works the real window, and is compiled with the tests.
import { execFileSync } from "node:child_process";
import fs from "node:fs";

const BUILT = "editor-app/target";
const SCREEN = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1920x1200x24"];

/** Gives the JSON that the class prints last. */
export function inWindow(className, words, javaOptions = []) {
  execFileSync("./soba", ["--version"]);
  execFileSync("mvn", ["--batch-mode", "-Dquick", "-Dmaven.test.skip=false", "test-compile"]);
  const classes = [
    `${BUILT}/launcher/soba.jar`,
    `${BUILT}/test-classes`,
    fs.readFileSync(`${BUILT}/launcher/classpath`),
  ];
  const java = ["java", ...javaOptions, "-cp", classes.join(":"), className, ...words];
  const [program, ...rest] = process.platform === "linux" ? [...SCREEN, ...java] : java;
  return JSON.parse(execFileSync(program, rest, { encoding: "utf8", stdio: "pipe" }).trim().split("\n").at(-1));
}
