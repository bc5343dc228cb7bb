package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts nodes inside another. The slot counts the children that stay. */
public record Reparent(String component, Set<String> ids, Slot slot) implements GraphEdit {
    public Reparent {
        ids = Set.copyOf(ids);
    }

    @Override
    public String label() {
        return "Move";
    }

    @Override
    public Graph change(Graph graph) {
        List<Node> moved = Trees.outermost(graph, ids);
        if (graph.node(slot.parentId()).isEmpty() || Trees.idsWithin(moved).contains(slot.parentId())) {
            return graph;
        }
        return Trees.withChildren(
                Trees.without(graph, moved.stream().map(Node::id).collect(Collectors.toSet())), slot, moved);
    }
}
