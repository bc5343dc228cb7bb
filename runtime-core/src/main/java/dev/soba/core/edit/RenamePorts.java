package dev.soba.core.edit;

import dev.soba.core.catalogue.Catalogue;
import dev.soba.core.catalogue.NodePorts;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.json.Fields;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Project;
import java.util.Optional;
import java.util.stream.IntStream;

/** Makes an edit that changes a name from which ports follow, and moves their wires and values along. */
public record RenamePorts(Catalogue catalogue, Edit cause, String from, String to) implements Edit {
    @Override
    public String label() {
        return "Rename “" + from + "”";
    }

    @Override
    public Project applyTo(Project project) {
        return VanishedPorts.repair(
                catalogue,
                project,
                cause,
                from,
                (graph, nodeId, port, present) -> successorOf(port, present)
                        .map(name -> move(graph, nodeId, port, name))
                        .orElse(graph));
    }

    private Optional<String> successorOf(Port port, NodePorts present) {
        String name = port.name();
        return IntStream.range(0, name.length())
                .filter(start -> name.startsWith(from, start))
                .mapToObj(start -> name.substring(0, start) + to + name.substring(start + from.length()))
                .filter(candidate -> present.find(port.plug(), candidate).isPresent())
                .findFirst();
    }

    private static Graph move(Graph graph, String nodeId, Port port, String name) {
        Graph rewired = graph.withConnections(graph.connections().stream()
                .map(wire -> VanishedPorts.isAt(wire, nodeId, port) ? moveEnd(wire, port.plug(), name) : wire)
                .toList());
        return port.plug() == Plug.INPUT
                ? rewired.updateNode(nodeId, node -> moveValues(node, port.name(), name))
                : rewired;
    }

    private static Connection moveEnd(Connection wire, Plug plug, String name) {
        return plug == Plug.INPUT ? wire.withPorts(wire.fromPort(), name) : wire.withPorts(name, wire.toPort());
    }

    private static Node moveValues(Node node, String port, String name) {
        return node.withParameters(node.parameters().rename(port, name))
                .withExtras(node.extras()
                        .update(
                                "stateParameters",
                                states -> states.mapValues((state, values) ->
                                        Fields.of(values).rename(port, name).toJson())));
    }
}
