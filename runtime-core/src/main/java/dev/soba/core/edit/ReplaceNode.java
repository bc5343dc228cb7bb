package dev.soba.core.edit;

import dev.soba.core.json.Fields;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.Map;

/**
 * Gives a node another type.
 *
 * @param names the new name of each port of the old type
 * @param added parameters that the node gets unless it has them
 */
record ReplaceNode(
        String component, String nodeId, String oldType, String newType, Map<String, String> names, Fields added)
        implements GraphEdit {
    @Override
    public String label() {
        return "Replace Node";
    }

    @Override
    public Graph change(Graph graph) {
        if (graph.node(nodeId).filter(node -> node.type().equals(oldType)).isEmpty()) {
            return graph;
        }
        return graph.updateNode(nodeId, this::replace)
                .withConnections(graph.connections().stream()
                        .map(wire -> wire.withPorts(
                                nameAt(wire.fromId(), wire.fromPort()), nameAt(wire.toId(), wire.toPort())))
                        .toList());
    }

    private String nameAt(String id, String port) {
        return id.equals(nodeId) ? names.getOrDefault(port, port) : port;
    }

    private Node replace(Node node) {
        Fields extras = node.extras()
                .without("dynamicports")
                .update(
                        "stateParameters",
                        states -> states.mapValues((state, values) ->
                                carry(Fields.of(values), Fields.EMPTY).toJson()));
        return node.withType(newType)
                .withParameters(carry(node.parameters(), added))
                .withExtras(extras);
    }

    /** Stale parameters stay behind, since the new type might give them a meaning. */
    private Fields carry(Fields parameters, Fields base) {
        Fields carried = base;
        for (String port : parameters.keys()) {
            String name = names.get(port);
            if (name != null) {
                carried = carried.with(name, parameters.get(port));
            }
        }
        return carried;
    }
}
