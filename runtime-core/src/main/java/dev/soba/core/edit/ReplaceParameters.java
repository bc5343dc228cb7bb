package dev.soba.core.edit;

import dev.soba.core.json.Fields;
import dev.soba.core.project.Graph;

/** Gives a node a whole new set of parameters. */
public record ReplaceParameters(String label, String component, String nodeId, Fields parameters) implements GraphEdit {
    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(nodeId, node -> node.withParameters(parameters));
    }
}
