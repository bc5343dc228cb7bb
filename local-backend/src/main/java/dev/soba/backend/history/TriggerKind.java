package dev.soba.backend.history;

import dev.soba.core.nodes.workflow.TriggerNodes;
import java.util.Arrays;
import java.util.Optional;

/** What can start a run. */
public enum TriggerKind {
    REQUEST(TriggerNodes.REQUEST),
    WEBHOOK(TriggerNodes.WEBHOOK),
    SCHEDULE(TriggerNodes.SCHEDULE),
    DB_CHANGE(TriggerNodes.DATABASE_CHANGE),
    MANUAL(TriggerNodes.MANUAL);

    private final String nodeType;

    TriggerKind(String nodeType) {
        this.nodeType = nodeType;
    }

    public static Optional<TriggerKind> ofNodeType(String type) {
        return Arrays.stream(values())
                .filter(kind -> kind.nodeType.equals(type))
                .findFirst();
    }

    public String nodeType() {
        return nodeType;
    }
}
