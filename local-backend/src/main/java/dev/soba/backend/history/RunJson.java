package dev.soba.backend.history;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Times;
import dev.soba.core.engine.Step;
import dev.soba.core.engine.StepRecord;
import dev.soba.core.project.Component;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Runs as the routes give them, which is also how their details are stored. */
public final class RunJson {
    private static final double NANOS_IN_A_MILLISECOND = 1e6;

    private RunJson() {}

    public static String idOf(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    public static <T extends Enum<T>> T withId(Class<T> kind, String id) {
        return Arrays.stream(kind.getEnumConstants())
                .filter(value -> value.name().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_REQUEST.because("“%s” is not one of %s."
                        .formatted(
                                id,
                                Arrays.stream(kind.getEnumConstants())
                                        .map(RunJson::idOf)
                                        .collect(Collectors.joining(", ")))));
    }

    public static ObjectNode write(RunSummary run) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("id", String.valueOf(run.id()))
                .put("workflow", Component.workflowName(run.workflow()))
                .put("trigger", idOf(run.trigger()))
                .put("status", idOf(run.status()))
                .put("startedAt", Times.format(run.started()))
                .put("durationMs", millis(run.duration()))
                .put("error", run.error().isEmpty() ? null : run.error());
    }

    /** Without the summary. */
    public static ObjectNode write(RunDetail run) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("triggerNode", run.triggerNode())
                .put("inputWhole", run.isInputWhole())
                .put("stepCount", run.stepCount());
        json.set("input", run.input());
        if (!run.answer().isMissingNode()) {
            json.set("answer", run.answer());
        }
        json.putArray("steps").addAll(run.steps().stream().map(RunJson::write).toList());
        ArrayNode log = json.putArray("log");
        run.log()
                .forEach(line -> log.addObject()
                        .put("atMs", millis(line.time()))
                        .put("level", line.level())
                        .put("node", line.node())
                        .put("text", line.text()));
        return json;
    }

    private static ObjectNode write(StepRecord step) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("component", step.component())
                .put("nodeId", step.nodeId())
                .put("type", step.type())
                .put("label", step.label())
                .put("status", idOf(step.status()))
                .put("atMs", millis(step.start()))
                .put("durationMs", millis(step.duration()))
                .put("error", step.error().isEmpty() ? null : step.error());
        step.path().forEach(json.putArray("path")::add);
        step.signals().forEach(json.putArray("signals")::add);
        json.set("inputs", step.inputs());
        return json.set("outputs", step.outputs());
    }

    public static RunDetail read(RunSummary summary, JsonNode json) {
        return new RunDetail(
                summary,
                json.path("triggerNode").asText(),
                json.path("input"),
                json.path("inputWhole").asBoolean(),
                json.path("answer"),
                json.path("steps").valueStream().map(RunJson::readStep).toList(),
                json.path("stepCount").asInt(),
                json.path("log")
                        .valueStream()
                        .map(line -> new RunDetail.LogLine(
                                duration(line.path("atMs")),
                                line.path("level").asText(),
                                line.path("node").asText(),
                                line.path("text").asText()))
                        .toList());
    }

    private static StepRecord readStep(JsonNode json) {
        return new StepRecord(
                json.path("component").asText(),
                texts(json.path("path")),
                json.path("nodeId").asText(),
                json.path("type").asText(),
                json.path("label").asText(),
                withId(Step.Status.class, json.path("status").asText()),
                duration(json.path("atMs")),
                duration(json.path("durationMs")),
                json.path("inputs"),
                json.path("outputs"),
                texts(json.path("signals")),
                json.path("error").asText(""));
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    public static BigDecimal millis(Duration duration) {
        return BigDecimal.valueOf(duration.toNanos() / 1000, 3);
    }

    private static Duration duration(JsonNode millis) {
        return Duration.ofNanos(Math.round(millis.asDouble() * NANOS_IN_A_MILLISECOND));
    }
}
