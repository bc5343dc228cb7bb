package dev.soba.core.engine;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.core.engine.values.Excerpt;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Notes a run's steps, within limits. A step that fails is kept even when the others no longer are. */
public final class Trace {
    public static final int MOST_STEPS = 1000;
    public static final int LARGEST_STEP = 100_000;
    public static final int LARGEST_RUN = 1_000_000;
    private static final int SMALLEST_STEP = 500;
    private static final int MOST_LATE_FAILURES = 20;

    private final boolean on;
    private final UnaryOperator<String> mask;
    private final long started = System.nanoTime();
    private final List<Step> steps = new ArrayList<>();
    private final List<Step> unwritten = new ArrayList<>();
    private final Step unkept = new Step(null, 0, JsonNodeFactory.instance.objectNode());
    private int room = LARGEST_RUN;

    /** The mask hides secrets in each text. */
    public Trace(boolean on, UnaryOperator<String> mask) {
        this.on = on;
        this.mask = mask;
    }

    Step begin(RunningNode node) {
        return on && steps.size() < MOST_STEPS ? kept(node) : unkept;
    }

    private Step kept(RunningNode node) {
        Step step = new Step(node, System.nanoTime(), excerptOf(node.tracedInputs()));
        steps.add(step);
        return step;
    }

    void sent(Step step, String port, Object value) {
        if (step.node != null) {
            if (step.unwritten.isEmpty()) {
                unwritten.add(step);
            }
            step.unwritten.put(port, value);
            step.ended = System.nanoTime();
        }
    }

    void pulsed(Step step, String port) {
        if (step.node != null) {
            step.signals.add(port);
            step.ended = System.nanoTime();
        }
    }

    void failed(Step step, RunningNode node, String message) {
        Step shown = step.node == null && on && steps.size() < MOST_STEPS + MOST_LATE_FAILURES ? kept(node) : step;
        shown.error = mask.apply(message);
        shown.ended = System.nanoTime();
    }

    /** Outputs are written after the frame, as a script may fill a list after it has sent it. */
    void writeOutputs() {
        for (Step step : unwritten) {
            step.outputs.setAll(excerptOf(step.unwritten));
            step.unwritten.clear();
        }
        unwritten.clear();
    }

    private ObjectNode excerptOf(Map<String, Object> values) {
        int allowed = Math.max(SMALLEST_STEP, Math.min(LARGEST_STEP, room));
        Excerpt excerpt = new Excerpt(allowed, mask);
        try {
            return excerpt.ofAll(values);
        } catch (RuntimeException unreadable) {
            return JsonNodeFactory.instance.objectNode().put("…", "… (not readable)");
        } finally {
            room -= allowed - excerpt.left();
        }
    }

    public List<StepRecord> steps() {
        writeOutputs();
        return steps.stream()
                .map(step -> {
                    RunningNode node = Objects.requireNonNull(step.node);
                    return new StepRecord(
                            node.scope.plan.name(),
                            node.scope.path(),
                            node.plan.id(),
                            node.plan.type(),
                            node.plan.label(),
                            step.status(),
                            Duration.ofNanos(step.started - started),
                            Duration.ofNanos(step.ended - step.started),
                            step.inputs,
                            step.outputs,
                            List.copyOf(step.signals),
                            step.error);
                })
                .toList();
    }
}
