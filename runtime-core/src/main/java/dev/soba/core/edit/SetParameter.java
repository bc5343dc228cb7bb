package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;

/** Sets a parameter. {@link Json#MISSING} resets it to its default. */
public record SetParameter(String component, String nodeId, String port, JsonNode value) implements GraphEdit {
    @Override
    public String label() {
        return value.isMissingNode() ? "Reset Property" : "Change Property";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(nodeId, node -> node.withParameter(port, value));
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof SetParameter set
                && set.component.equals(component)
                && set.nodeId.equals(nodeId)
                && set.port.equals(port);
    }
}
