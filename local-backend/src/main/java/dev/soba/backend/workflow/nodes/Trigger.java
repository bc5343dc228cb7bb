package dev.soba.backend.workflow.nodes;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Times;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.core.engine.Place;
import dev.soba.core.engine.RunningNode;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A node that can start a workflow. Of several in one graph, only the one that has started this run gives anything. */
final class Trigger extends RunningNode {
    private final RunContext context = RunContext.of(run);
    private final TriggerKind kind;
    private final boolean fires =
            scope.isOutermost() && plan.id().equals(context.launch().triggerNode());
    private final Map<String, Object> values = new LinkedHashMap<>();

    /** Its outputs are ready before any wire is made, so that no node first runs without them. */
    Trigger(Place place, TriggerKind kind) {
        super(place);
        this.kind = kind;
        if (fires) {
            prepare(context.launch().input());
            values.forEach(this::startWith);
        }
    }

    private void prepare(JsonNode input) {
        switch (kind) {
            case REQUEST -> prepareRequest(input);
            case WEBHOOK -> {
                String raw = input.path("body").asText("");
                boolean isForm = input.path(Launch.HEADERS)
                        .path("content-type")
                        .asText()
                        .startsWith("application/x-www-form-urlencoded");
                Stream.of("method", "query", Launch.HEADERS)
                        .forEach(name -> values.put(name, JsonValues.read(input.path(name))));
                values.putAll(Map.of(
                        "rawBody", raw, "body", JsonValues.parse(raw).orElseGet(() -> isForm ? formOf(raw) : raw)));
            }
            case SCHEDULE ->
                values.put(
                        "lastRun",
                        Times.parse(input.path("time").asText())
                                .orElseGet(run.host().clock()::instant));
            case DB_CHANGE -> {
                JsonNode record = input.path("record");
                values.putAll(Map.of(
                        "eventType",
                        input.path("eventType").asText(),
                        "recordId",
                        Managed.idOf(record),
                        "record",
                        context.ownRecords()
                                .adopt(
                                        Values.textOrEmpty(plan.parameter("collection"))
                                                .strip(),
                                        record),
                        "previous",
                        context.ownRecords().read(input.path("previous"))));
            }
            case MANUAL -> values.put("data", JsonValues.read(input.path("data")));
        }
    }

    private void prepareRequest(JsonNode input) {
        Object parameters = context.ownRecords().read(input.path(Launch.PARAMETERS));
        Optional<String> user = context.launch().userId();
        user.ifPresent(id ->
                context.ownRecords().fetch(SystemTables.USER, id, List.of()).join());
        Values.names(plan.parameter(Launch.PARAMETERS))
                .forEach(name -> values.put("pm-" + name, Values.member(parameters, name)));
        values.put("auth", user.isPresent());
        values.put("userId", user.map(Object.class::cast).orElse(Nothing.UNDEFINED));
        run.models()
                .get("Request")
                .setAll(Map.of(
                        "Authenticated",
                        user.isPresent(),
                        "UserId",
                        Objects.requireNonNull(values.get("userId")),
                        "Parameters",
                        parameters,
                        "Headers",
                        JsonValues.read(input.path(Launch.HEADERS))));
    }

    private static Object formOf(String raw) {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String pair : raw.replaceAll("%(?!\\p{XDigit}{2})", "%25").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            fields.put(
                    URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                    parts.length > 1 ? URLDecoder.decode(parts[1], StandardCharsets.UTF_8) : "");
        }
        return fields;
    }

    @Override
    protected void start() {
        if (fires) {
            values.forEach(this::show);
            pulse(kind == TriggerKind.REQUEST ? "receive" : "triggered");
        }
    }
}
