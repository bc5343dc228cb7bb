package dev.soba.core.edit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.project.Graph;

/** Sets the list of ports that the user declares on a node such as Component Inputs. */
public record DeclarePorts(String component, String nodeId, JsonNode ports) implements GraphEdit {
    @Override
    public String label() {
        return "Change Ports";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(nodeId, node -> node.withExtras(node.extras().with("ports", ports)));
    }
}
