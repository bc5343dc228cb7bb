package dev.soba.core.nodes;

import dev.soba.core.catalogue.NodeType;
import dev.soba.core.nodes.backend.CloudNodes;
import dev.soba.core.nodes.backend.RecordNodes;
import dev.soba.core.nodes.backend.UserNodes;
import dev.soba.core.nodes.data.ArrayNodes;
import dev.soba.core.nodes.data.ComponentObjectNodes;
import dev.soba.core.nodes.data.DeprecatedDataNodes;
import dev.soba.core.nodes.data.ObjectNodes;
import dev.soba.core.nodes.data.RepeaterNodes;
import dev.soba.core.nodes.logic.EventNodes;
import dev.soba.core.nodes.logic.LogicNodes;
import dev.soba.core.nodes.logic.MotionNodes;
import dev.soba.core.nodes.logic.StatesNode;
import dev.soba.core.nodes.logic.TextNodes;
import dev.soba.core.nodes.logic.ValueNodes;
import dev.soba.core.nodes.navigation.PageNodes;
import dev.soba.core.nodes.navigation.PopupNodes;
import dev.soba.core.nodes.navigation.StackNodes;
import dev.soba.core.nodes.network.NetworkNodes;
import dev.soba.core.nodes.script.ScriptNodes;
import dev.soba.core.nodes.visual.ChoiceNodes;
import dev.soba.core.nodes.visual.ControlNodes;
import dev.soba.core.nodes.visual.DeprecatedControls;
import dev.soba.core.nodes.visual.LayoutNodes;
import dev.soba.core.nodes.visual.MediaNodes;
import dev.soba.core.nodes.visual.VisualNodes;
import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.nodes.workflow.WorkflowNodes;
import java.util.List;
import java.util.stream.Stream;

/** The node types that every project can use. */
public final class BuiltInNodes {
    private BuiltInNodes() {}

    public static List<NodeType> all() {
        return Stream.of(
                        VisualNodes.all(),
                        LayoutNodes.all(),
                        MediaNodes.all(),
                        ControlNodes.all(),
                        ChoiceNodes.all(),
                        DeprecatedControls.all(),
                        PageNodes.all(),
                        StackNodes.all(),
                        PopupNodes.all(),
                        LogicNodes.all(),
                        EventNodes.all(),
                        ValueNodes.all(),
                        TextNodes.all(),
                        List.of(StatesNode.type()),
                        MotionNodes.all(),
                        ObjectNodes.all(),
                        ArrayNodes.all(),
                        RepeaterNodes.all(),
                        NetworkNodes.all(),
                        DeprecatedDataNodes.all(),
                        RecordNodes.all(),
                        UserNodes.all(),
                        CloudNodes.all(),
                        TriggerNodes.all(),
                        WorkflowNodes.all(),
                        DeviceNodes.all(),
                        ScriptNodes.all(),
                        ComponentNodes.all(),
                        ComponentObjectNodes.all())
                .flatMap(List::stream)
                .toList();
    }
}
