package dev.soba.core.edit;

import dev.soba.core.project.Graph;

/** Sets what is written about a node. A blank text removes it. */
public record CommentNode(String component, String nodeId, String text) implements GraphEdit {
    @Override
    public String label() {
        return text.isBlank() ? "Delete Comment" : "Comment";
    }

    @Override
    public Graph change(Graph graph) {
        return graph.updateNode(nodeId, node -> node.withComment(text));
    }
}
