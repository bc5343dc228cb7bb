package dev.soba.core.edit;

import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Copies parts of graphs. */
public final class Fragment {
    private Fragment() {}

    /** The chosen nodes with all that is inside them, and the wires among them. */
    public static Graph of(Graph graph, Set<String> ids) {
        List<Node> nodes = Trees.outermost(graph, ids);
        Set<String> within = Trees.idsWithin(nodes);
        List<Connection> wires = graph.connections().stream()
                .filter(wire -> within.contains(wire.fromId()) && within.contains(wire.toId()))
                .toList();
        return Graph.of(nodes, wires);
    }

    /** A component that shares no id with the original. */
    public static Component copyOf(Component original, String name) {
        return new Component(
                name, withFreshIds(original.graph()), original.extras().with("id", Component.newId()));
    }

    /** The same graph with a new id for every node. */
    public static Graph withFreshIds(Graph graph) {
        Map<String, String> fresh = new HashMap<>();
        Graph renamed = graph.mapNodes(node -> {
            String id = Component.newId();
            fresh.putIfAbsent(node.id(), id);
            return node.withId(id);
        });
        graph.frames().forEach(frame -> fresh.put(frame.id(), Component.newId()));
        return renamed.withExtras(graph.extras().without("visualRoots"))
                .withFrames(graph.frames().stream()
                        .map(frame -> frame.copy(id -> fresh.getOrDefault(id, id)))
                        .toList())
                .withConnections(graph.connections().stream()
                        .map(wire -> wire.withNodes(
                                fresh.getOrDefault(wire.fromId(), wire.fromId()),
                                fresh.getOrDefault(wire.toId(), wire.toId())))
                        .toList());
    }
}
