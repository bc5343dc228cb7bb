package dev.soba.core.engine;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One piece of work by one node, as the history shows it. */
public final class Step {
    /** How a step ended. */
    public enum Status {
        SUCCESS,
        ERROR,
        /** It was still waiting when its run or its Try ended. */
        CANCELLED
    }

    final @Nullable RunningNode node;
    final long started;
    final ObjectNode inputs;
    final Map<String, Object> unwritten = new LinkedHashMap<>();
    final ObjectNode outputs = JsonNodeFactory.instance.objectNode();
    final Set<String> signals = new LinkedHashSet<>();
    long ended;
    int openTasks;
    String error = "";
    private boolean cancelled;

    /** Without a node, it stands in for the steps that are not kept. */
    Step(@Nullable RunningNode node, long started, ObjectNode inputs) {
        this.node = node;
        this.started = started;
        this.inputs = inputs;
        ended = started;
    }

    void endTask(boolean completed) {
        openTasks--;
        cancelled = !completed;
        ended = System.nanoTime();
    }

    Status status() {
        return !error.isEmpty() ? Status.ERROR : cancelled || openTasks > 0 ? Status.CANCELLED : Status.SUCCESS;
    }
}
