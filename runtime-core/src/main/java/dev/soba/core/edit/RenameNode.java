package dev.soba.core.edit;

import dev.soba.core.json.Json;
import dev.soba.core.project.Graph;

/** Gives a node a label. A blank one removes it. */
public record RenameNode(String component, String nodeId, String name) implements GraphEdit {
    @Override
    public String label() {
        return "Rename Node";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(
                nodeId,
                node -> node.withExtras(
                        node.extras().with("label", name.isBlank() ? Json.MISSING : Json.of(name.strip()))));
    }

    @Override
    public boolean refines(Edit previous) {
        return previous instanceof RenameNode rename
                && rename.component.equals(component)
                && rename.nodeId.equals(nodeId);
    }
}
