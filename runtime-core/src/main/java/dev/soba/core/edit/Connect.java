package dev.soba.core.edit;

import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import java.util.List;

/** Adds a wire, unless the same one is there. */
public record Connect(String component, Connection wire) implements GraphEdit {
    @Override
    public String label() {
        return "Connect";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.connections().stream().anyMatch(wire::hasSameEnds)
                ? graph
                : graph.withConnections(Trees.concat(graph.connections(), List.of(wire)));
    }
}
