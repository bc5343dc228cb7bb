/** A server component. Nodes are `id: [type, parameters]`, and wires `"a.output > b.input"`. */
export function component(name, nodes, wires) {
  const roots = Object.entries(nodes).map(([id, [type, parameters]]) => ({ id: name + id, type, parameters }));
  const connections = wires.map((wire) => {
    const [fromId, fromProperty, toId, toProperty] = wire.split(/ > |\./);
    return { fromId: name + fromId, fromProperty, toId: name + toId, toProperty };
  });
  return { name: `/#__cloud__/${name}`, graph: { roots, connections } };
}
