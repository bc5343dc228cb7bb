// The same flow in Soba and in Node-RED: a request, a branch on the order's total, a script, a response.
import fs from "node:fs";
import path from "node:path";
import { component } from "../graphs.mjs";
import { peer, serve, work } from "../servers.mjs";

export const ADMIN = { "X-Parse-Master-Key": "bench" };
const quote = (order, rate) => `{ customer: ${order}.customer, price: Math.round(${order}.total * ${rate}) }`;

const request = ["noodl.cloud.request", { allowNoAuth: true, params: "order" }];
const response = ["noodl.cloud.response", { params: "quote" }];
const script = (rate) => [
  "JavaScriptFunction",
  { functionScript: `Outputs.quote = ${quote("Inputs.order", rate)};\nOutputs.Done();` },
];
const large = { combinator: "and", rules: [{ property: "total", operator: "greater than", value: 100 }] };
const components = [
  component(
    "quote",
    { request, branch: ["Workflow IF", { rules: large }], cheaper: script(0.9), plain: script(1), response },
    [
      "request.pm-order > branch.data",
      "request.receive > branch.run",
      "branch.onTrue > cheaper.run",
      "branch.onFalse > plain.run",
      ...["cheaper", "plain"].flatMap((id) => [
        `branch.data > ${id}.in-order`,
        `${id}.out-quote > response.pm-quote`,
        `${id}.out-Done > response.send`,
      ]),
    ],
  ),
  component("waits", { request, wait: ["Workflow Wait", { duration: 5000 }], plain: script(1), response }, [
    "request.receive > wait.run",
    "wait.done > plain.run",
    "request.pm-order > plain.in-order",
    "plain.out-quote > response.pm-quote",
    "plain.out-Done > response.send",
  ]),
];

export async function soba(name, ...flags) {
  const project = path.join(work, "project");
  fs.mkdirSync(project, { recursive: true });
  fs.writeFileSync(path.join(project, "project.json"), JSON.stringify({ name: "Quotes", version: "4", components }));
  const words = ["serve", project, "--data", path.join(work, name), "--admin-key", "bench", ...flags];
  return serve("./soba", (port) => [...words, "--port", port]);
}

export async function nodeRed() {
  const folder = path.join(work, "node-red");
  const func = (rate) => `msg.payload = { result: { quote: ${quote("msg.payload.order", rate)} } };\nreturn msg;`;
  const flows = [
    { id: "in", type: "http in", url: "/functions/quote", method: "post", wires: [["branch"]] },
    {
      id: "branch",
      type: "switch",
      property: "payload.order.total",
      propertyType: "msg",
      checkall: "false",
      rules: [{ t: "gt", v: "100", vt: "num" }, { t: "else" }],
      wires: [["cheaper"], ["plain"]],
    },
    { id: "cheaper", type: "function", func: func(0.9), outputs: 1, wires: [["out"]] },
    { id: "plain", type: "function", func: func(1), outputs: 1, wires: [["out"]] },
    { id: "out", type: "http response", wires: [] },
  ].map((node) => ({ ...node, z: "tab" }));
  const settings = {
    uiHost: "127.0.0.1",
    flowFile: "flows.json",
    credentialSecret: false,
    httpAdminRoot: false,
    telemetry: { enabled: false, updateNotification: false },
    externalModules: { autoInstall: false, palette: { allowInstall: false } },
  };
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, "flows.json"), JSON.stringify([{ id: "tab", type: "tab" }, ...flows]));
  fs.writeFileSync(path.join(folder, "settings.js"), `module.exports = ${JSON.stringify(settings)};`);
  const program = path.join(await peer("node-red", "4.1.18"), "red.js");
  return serve("node", (port) => [program, "--userDir", folder, "--port", port, "--no-telemetry"]);
}
