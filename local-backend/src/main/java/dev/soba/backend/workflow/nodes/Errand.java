package dev.soba.backend.workflow.nodes;

import dev.soba.core.engine.values.NodeFailure;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** A piece of work on a backend, whose outcome arrives a moment later, as it does in an app. */
final class Errand {
    private Errand() {}

    /** A failure to begin is an outcome like any other. */
    static <T> CompletableFuture<T> start(Supplier<CompletableFuture<T>> work) {
        try {
            return work.get();
        } catch (RuntimeException failure) {
            return CompletableFuture.failedFuture(failure);
        }
    }

    /** For work that gives no values. */
    static CompletableFuture<Map<String, Object>> done(CompletableFuture<?> work) {
        return work.thenApply(any -> Map.of());
    }

    static String required(String value, String advice) {
        if (value.isBlank()) {
            throw new NodeFailure(advice);
        }
        return value.strip();
    }

    static String table(String name) {
        return required(name, "No table is chosen. Pick one under Table, or type a new name there.");
    }
}
