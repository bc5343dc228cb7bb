// Whole frames and edits on 5,000 and 20,000 nodes, beside the same on 60. docs/performance.md has the method.
import { median, report } from "../report.mjs";
import { work } from "../servers.mjs";
import { inWindow } from "../window.mjs";

const figure = report("Canvas");
const WARM_UP = [60, 5000];
const SIZES = [...WARM_UP, 60, 5000, 60, 5000, 20000].map(String);
const MEASURES = [
  ["pan", "pan at 100%", 1.5],
  ["drag", "drag a node at 100%", 1.5],
  ["panWhole", "pan with all in view", 3],
  ["zoomWhole", "zoom with all in view", 3],
  ["property", "set a property and undo", 2],
  ["wire", "add wires and undo", 2],
];

const p95 = (values) => values.toSorted((a, b) => a - b)[Math.ceil(0.95 * values.length) - 1];
const times = inWindow("dev.soba.app.window.CanvasBench", [work, ...SIZES], ["-Djavafx.animation.fullspeed=true"]);

for (const size of [5000, 20000]) {
  for (const [key, name, limit] of MEASURES) {
    const [large, small] = [p95(times[size][key]), p95(times[60][key])];
    const detail = `${large.toFixed(0)} ms and ${small.toFixed(0)} ms`;
    figure(`${size}: ${name}`, large / small, "times", size === 5000 ? limit : undefined, detail);
  }
}
for (const size of [60, 5000, 20000]) {
  const { open, running, megabytes } = times[size];
  figure(`${size}: open`, median(open), "ms", undefined, `the preview runs after ${median(running).toFixed(0)} ms`);
  figure(`${size}: Java heap in use`, median(megabytes), "MB");
}
