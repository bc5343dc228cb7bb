package dev.soba.core.merge;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A graph as tables by identity, which a merge can change. */
final class FlatGraph {
    /** The parent of the top-level nodes. */
    static final String TOP = "";

    /** Without their children. */
    final Map<String, Node> nodes = new LinkedHashMap<>();

    final Map<String, Connection> wires = new LinkedHashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<String>> children = new HashMap<>();

    FlatGraph(Graph graph) {
        graph.roots().forEach(root -> add(root, TOP));
        graph.connections().forEach(wire -> wires.put(unique(String.join("\n", endsOf(wire)), wires), wire));
    }

    static List<String> endsOf(Connection wire) {
        return List.of(wire.fromId(), wire.fromPort(), wire.toId(), wire.toPort());
    }

    boolean has(String key) {
        return nodes.containsKey(key);
    }

    Node node(String key) {
        return Objects.requireNonNull(nodes.get(key));
    }

    String parentOf(String key) {
        return parents.getOrDefault(key, TOP);
    }

    List<String> childrenOf(String key) {
        return children.getOrDefault(key, List.of());
    }

    /** Takes a deleted node back. Its place among its siblings is left to the side that kept it. */
    void restore(String key, FlatGraph from) {
        nodes.put(key, from.node(key));
        parents.put(key, from.parentOf(key));
    }

    private void add(Node node, String parent) {
        String key = unique(node.id(), nodes);
        nodes.put(key, node.children().isEmpty() ? node : node.withChildren(List.of()));
        parents.put(key, parent);
        children.computeIfAbsent(parent, any -> new ArrayList<>()).add(key);
        node.children().forEach(child -> add(child, key));
    }

    /** Damaged files repeat an id, or leave it out. */
    private String unique(String identity, Map<String, ?> taken) {
        return taken.containsKey(identity) || identity.equals(TOP)
                ? identity + "\n" + repeats.merge(identity, 1, Integer::sum)
                : identity;
    }
}
