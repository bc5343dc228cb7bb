package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.Graph;
import java.util.List;

/** Sets or removes a value in a node's look, such as its colour on hover or the curve of a transition. */
public record SetLookValue(String component, String nodeId, List<String> path, JsonNode value) implements GraphEdit {
    @Override
    public String label() {
        return value.isMissingNode() ? "Reset Property" : "Change Property";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(nodeId, node -> node.withLook(node.look().withAt(path, value)));
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof SetLookValue set
                && equals(new SetLookValue(set.component, set.nodeId, set.path, value));
    }
}
