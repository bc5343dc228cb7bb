package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import java.util.Set;

/** Removes nodes with everything inside them and their wires. */
public record RemoveNodes(String component, Set<String> ids) implements GraphEdit {
    public RemoveNodes {
        ids = Set.copyOf(ids);
    }

    @Override
    public String label() {
        return "Delete";
    }

    @Override
    public Graph change(Graph graph) {
        Set<String> removed = Trees.idsWithin(Trees.outermost(graph, ids));
        return Trees.without(graph, ids)
                .withConnections(graph.connections().stream()
                        .filter(wire -> !removed.contains(wire.fromId()) && !removed.contains(wire.toId()))
                        .toList());
    }
}
