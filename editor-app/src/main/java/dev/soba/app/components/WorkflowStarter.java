package dev.soba.app.components;

import dev.soba.core.nodes.workflow.TriggerNodes;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.List;

/** The ways in which a new workflow can be started, each with nodes that work as they are. */
enum WorkflowStarter {
    FUNCTION("Called by the App", TriggerNodes.REQUEST),
    WEBHOOK("Called by Another Service", TriggerNodes.WEBHOOK),
    SCHEDULE("On a Schedule", TriggerNodes.SCHEDULE),
    DATABASE_CHANGE("When a Record Changes", TriggerNodes.DATABASE_CHANGE),
    MANUAL("Started by Hand", TriggerNodes.MANUAL);

    private static final double ROOM_FOR_A_NODE_BETWEEN = 440;

    private final String title;
    private final String triggerType;

    WorkflowStarter(String title, String triggerType) {
        this.title = title;
        this.triggerType = triggerType;
    }

    String title() {
        return title;
    }

    String triggerType() {
        return triggerType;
    }

    /** A workflow that is asked for in a folder of the app goes to the server's sheet for its kind. */
    String folderFor(String asked) {
        if (Entry.isOnServer(asked)) {
            return asked;
        }
        return this == FUNCTION ? Entry.FUNCTIONS : Entry.WORKFLOWS;
    }

    Graph graph() {
        Node trigger = Node.create(triggerType).at(new Position(0, 0));
        Node response = Node.create(TriggerNodes.RESPONSE).at(new Position(ROOM_FOR_A_NODE_BETWEEN, 0));
        return switch (this) {
            case FUNCTION ->
                Graph.of(
                        List.of(
                                trigger.withParameter("params", "message"),
                                response.withParameter("params", "message")),
                        List.of(
                                new Connection(trigger.id(), "receive", response.id(), "send"),
                                new Connection(trigger.id(), "pm-message", response.id(), "pm-message")));
            case WEBHOOK ->
                Graph.of(
                        List.of(trigger, response),
                        List.of(new Connection(trigger.id(), "triggered", response.id(), "send")));
            default -> Graph.of(List.of(trigger), List.of());
        };
    }
}
