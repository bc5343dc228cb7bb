package dev.soba.backend.workflow.nodes;

import dev.soba.core.engine.values.NodeFailure;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** A piece of work on the database, whose outcome arrives a moment later, as it does in an app. */
record Errand(Supplier<Map<String, Object>> work) {
    /** Gives the values for the node's outputs. */
    CompletableFuture<Map<String, Object>> start() {
        try {
            return CompletableFuture.completedFuture(work.get());
        } catch (RuntimeException failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    static String required(String value, String advice) {
        if (value.isBlank()) {
            throw new NodeFailure(advice);
        }
        return value.strip();
    }

    static String table(String name) {
        return required(name, "No class is chosen. Pick one under Class, or type a new name there.");
    }
}
