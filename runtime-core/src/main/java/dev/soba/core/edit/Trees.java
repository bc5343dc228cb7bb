package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes nodes out of a graph's trees and puts them in, leaving the wires alone. */
final class Trees {
    private Trees() {}

    /** The chosen nodes that are not inside another chosen one, in file order. */
    static List<Node> outermost(Graph graph, Set<String> ids) {
        return outermost(graph.roots(), ids).toList();
    }

    private static Stream<Node> outermost(List<Node> nodes, Set<String> ids) {
        return nodes.stream()
                .flatMap(node -> ids.contains(node.id()) ? Stream.of(node) : outermost(node.children(), ids));
    }

    static Set<String> idsWithin(Collection<Node> nodes) {
        return nodes.stream().flatMap(Node::subtree).map(Node::id).collect(Collectors.toSet());
    }

    static Graph without(Graph graph, Set<String> ids) {
        return graph.withRoots(without(graph.roots(), ids))
                .mapNodes(node -> node.children().stream().anyMatch(child -> ids.contains(child.id()))
                        ? node.withChildren(without(node.children(), ids))
                        : node);
    }

    private static List<Node> without(List<Node> nodes, Set<String> ids) {
        return nodes.stream().filter(node -> !ids.contains(node.id())).toList();
    }

    static Graph withRoots(Graph graph, List<Node> added) {
        return graph.withRoots(concat(graph.roots(), added));
    }

    static Graph withChildren(Graph graph, Slot slot, List<Node> added) {
        // A child's place follows from its parent's, so storing it would only clutter diffs.
        List<Node> unplaced = added.stream()
                .map(node -> node.withExtras(node.extras().without("x").without("y")))
                .toList();
        return graph.updateNode(slot.parentId(), parent -> {
            List<Node> children = new ArrayList<>(parent.children());
            children.addAll(Math.min(slot.index(), children.size()), unplaced);
            return parent.withChildren(children);
        });
    }

    static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
