package dev.soba.core.edit;

import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.List;

/** Adds nodes without a parent, with the wires among them and their frames. */
public record AddNodes(String component, Graph added) implements GraphEdit {
    public AddNodes(String component, Node node) {
        this(component, Graph.of(List.of(node), List.of()));
    }

    @Override
    public String label() {
        return added.nodes().size() == 1 ? "Add Node" : "Add Nodes";
    }

    @Override
    public Graph change(Graph graph) {
        return Trees.withRoots(graph, added.roots())
                .withConnections(Trees.concat(graph.connections(), added.connections()))
                .withFrames(Trees.concat(graph.frames(), added.frames()));
    }
}
