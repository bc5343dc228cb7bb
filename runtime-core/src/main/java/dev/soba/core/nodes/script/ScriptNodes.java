package dev.soba.core.nodes.script;

import dev.soba.core.catalogue.NodeType;
import java.util.List;

/** Nodes whose ports follow from the JavaScript that the user writes. */
public final class ScriptNodes {
    private ScriptNodes() {}

    public static List<NodeType> all() {
        return List.of(ExpressionNode.type(), FunctionNode.type(), ScriptNode.type());
    }
}
