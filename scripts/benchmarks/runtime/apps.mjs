// The projects that the benchmark exports.

const node = (id, type, parameters = {}, children = []) => ({ id, type, parameters, children });
const wire = (fromId, fromProperty, toId, toProperty) => ({ fromId, fromProperty, toId, toProperty });
const component = (name, roots, connections = []) => ({ name, graph: { roots, connections } });
const project = (name, ...components) => ({ name, version: "4", rootNodeId: "root", components });

export const hello = () =>
  project("Hello", component("/App", [node("root", "Group", {}, [node("text", "Text", { text: "Hello" })])]));

/** A scrolling Repeater whose rows have two texts and a button. */
export function list(count) {
  const functionScript = `Outputs.items = Array.from({ length: ${count} }, (_, n) => ({ name: "Row " + (n + 1), cost: n }))`;
  const fields = ["name", "cost"];
  return project(
    "List",
    component(
      "/App",
      [
        node("root", "Group", { scrollEnabled: true }, [node("rows", "For Each", { template: "/Row" })]),
        node("data", "JavaScriptFunction", { functionScript }),
      ],
      [wire("data", "out-items", "rows", "items")],
    ),
    component(
      "/Row",
      [
        node("row", "Group", { flexDirection: "row", sizeMode: "contentHeight" }, [
          ...fields.map((field) => node(field, "Text")),
          node("buy", "net.noodl.controls.button", { label: "Buy" }),
        ]),
        { ...node("inputs", "Component Inputs"), ports: fields.map((name) => ({ name, plug: "output", type: "*" })) },
      ],
      fields.map((field) => wire("inputs", field, field, "text")),
    ),
  );
}

/** The same rows with no runtime at all. */
export const listByHand = (count) => `<!doctype html><body><script src="rows.js" data-count="${count}"></script>`;

export function rowsByHand() {
  const element = (tag, css, ...content) => {
    const made = document.createElement(tag);
    made.style.cssText = css;
    made.append(...content);
    return made;
  };
  const list = element("div", "position:fixed;inset:0;overflow:auto;display:flex;flex-direction:column");
  for (let n = 0; n < document.currentScript.dataset.count; n++) {
    const cells = [`Row ${n + 1}`, n].map((text) => element("div", "width:100%", text));
    list.append(element("div", "display:flex;flex:none", ...cells, element("button", "padding:5px 20px", "Buy")));
  }
  document.body.append(list);
}

/** One node of each type, with the wires and values that call for the runtime's optional parts. */
export function everyNode(types) {
  const nodes = types
    .filter(({ targets }) => targets.includes("web"))
    .map((type, index) => ({ ...type, id: `n${index}` }));
  const wires = nodes.flatMap(({ id, ports }) =>
    ports.flatMap(({ name, plug, type }) => {
      if (plug === "output") return [wire(id, name, "script", "in-any")];
      return ["color", "array"].includes(type) ? [wire("script", "out-any", id, name)] : [];
    }),
  );
  const root = { ...node("root", "Group"), breakpointParameters: { phone: { marginTop: 1 } } };
  const script = node("script", "JavaScriptFunction", {
    functionScript: "Outputs.any = [Inputs.any, Noodl, Component]",
  });
  return project(
    "Every node",
    component("/App", [root, script, ...nodes.map(({ id, name }) => node(id, name))], wires),
  );
}
