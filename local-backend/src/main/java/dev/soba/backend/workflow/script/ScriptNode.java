package dev.soba.backend.workflow.script;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.Task;
import dev.soba.core.engine.values.NodeFailure;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** A node that runs a script, and lends it the means of a node. */
public abstract class ScriptNode extends RunningNode {
    final ScriptSession session = ScriptSession.of(run);
    final int number = session.numberOf(this);

    ScriptNode(Place place) {
        super(place);
    }

    public static Map<String, Function<Place, RunningNode>> behaviours() {
        return Map.of(
                "JavaScriptFunction",
                FunctionRunner::new,
                "Expression",
                ExpressionRunner::new,
                "REST2",
                RestRunner::new);
    }

    final String label() {
        return plan.label();
    }

    final void sendFromScript(String name, Object value) {
        sendChange("out-" + name, value);
    }

    final void pulseFromScript(String name) {
        pulse("out-" + name);
    }

    final Task afterFromScript(double milliseconds, Runnable action) {
        return after(Duration.ofMillis((long) Math.min(milliseconds, Integer.MAX_VALUE)), action);
    }

    final Task awaitFromScript(
            Supplier<CompletableFuture<Object>> work, Consumer<Object> onValue, Consumer<String> onFailure) {
        CompletableFuture<Object> started;
        try {
            started = work.get();
        } catch (NodeFailure | RefusedException | StoreFailure refusal) {
            started = CompletableFuture.failedFuture(refusal);
        }
        return await(started, onValue, onFailure);
    }
}
