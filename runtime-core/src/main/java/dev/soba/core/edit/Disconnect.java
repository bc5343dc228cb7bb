package dev.soba.core.edit;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;

/** Removes a wire. */
public record Disconnect(String component, Connection wire) implements GraphEdit {
    @Override
    public String label() {
        return "Disconnect";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.withConnections(graph.connections().stream()
                .filter(other -> !other.hasSameEnds(wire))
                .toList());
    }
}
