package dev.soba.core.lineage;

import dev.soba.core.analysis.ComponentReferences;
import dev.soba.core.catalogue.Plug;
import dev.soba.core.catalogue.Port;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Names the Object or Array that a node works on, as far as the project tells without running. */
final class Owners {
    private static final int LONGEST_CHAIN_OF_IDS = 16;

    private final ProjectPorts ports;
    private final Map<String, List<Component>> users = new HashMap<>();

    Owners(ProjectPorts ports) {
        this.ports = ports;
        for (Component component : ports.project().components()) {
            for (Node node : component.graph().nodes()) {
                ComponentReferences.of(ports, component, node)
                        .forEach(name -> users.computeIfAbsent(name, key -> new ArrayList<>())
                                .add(component));
            }
        }
    }

    String ofObject(Component component, Node node) {
        return ownerOf(component, node, "modelId", 0);
    }

    String ofArray(Component component, Node node) {
        return ownerOf(component, node, "collectionId", 0);
    }

    List<String> inputsOf(String component) {
        return ports.interfaceOf(component).stream()
                .filter(port -> port.plug() == Plug.INPUT)
                .map(Port::name)
                .toList();
    }

    /** The nearest components around one that have a Component Object. */
    Set<String> above(Component inner) {
        Set<String> found = new TreeSet<>();
        Set<String> seen = new HashSet<>(Set.of(inner.name()));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            for (Component user : users.getOrDefault(waiting.pop(), List.of())) {
                if (seen.add(user.name())) {
                    (hasObject(user) ? found : waiting).add(user.name());
                }
            }
        }
        return found;
    }

    private static boolean hasObject(Component component) {
        return component.graph().nodes().stream()
                .anyMatch(node -> node.type().equals("net.noodl.ComponentObject")
                        || node.type().equals("Component State"));
    }

    /** Nodes whose id comes from one output work on the same thing, and so does the node that the id is of. */
    private String ownerOf(Component component, Node node, String idPort, int depth) {
        if (node.parameters().get("idSource").asText().equals("foreach")) {
            return "item of " + component.name();
        }
        Graph graph = component.graph();
        Optional<Connection> feed = graph.connectionsOf(node.id()).stream()
                .filter(wire -> wire.toId().equals(node.id()) && wire.toPort().equals(idPort))
                .findFirst();
        if (feed.isEmpty()) {
            return node.parameters()
                    .text(idPort)
                    .map(id -> "id " + id)
                    .orElse(new Place(component.name(), node.id()).toString());
        }
        Connection wire = feed.get();
        return graph.node(wire.fromId())
                .flatMap(source -> {
                    if (source.type().equals("String")
                            && graph.connectionsOf(source.id()).stream()
                                    .noneMatch(other -> other.toId().equals(source.id()))) {
                        return source.parameters().text("value").map(id -> "id " + id);
                    }
                    return wire.fromPort().equals("id") && !source.isInstance() && depth < LONGEST_CHAIN_OF_IDS
                            ? Optional.of(ownerOf(component, source, idPort, depth + 1))
                            : Optional.empty();
                })
                .orElse(new Place(component.name(), wire.fromId()) + wire.fromPort());
    }
}
