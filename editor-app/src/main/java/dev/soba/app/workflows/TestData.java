package dev.soba.app.workflows;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.core.project.NameLists;
import dev.soba.core.project.Project;
import dev.soba.core.project.SchemaCache;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The input of a trigger, as a user writes it for a test. */
final class TestData {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();
    private static final DefaultPrettyPrinter LAYOUT = new DefaultPrettyPrinter(Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator(""));
    private static final Set<String> OBJECTS = Set.of(Launch.PARAMETERS, Launch.HEADERS, "query", "record", "previous");
    private static final String BODY = "body";

    private final Trigger trigger;
    private final Project project;

    TestData(Trigger trigger, Project project) {
        this.trigger = trigger;
        this.project = project;
    }

    String advice() {
        return switch (trigger.kind()) {
            case REQUEST ->
                "The caller's values go under “params”. To act as a logged-in user, put that user's id in “userId”.";
            case WEBHOOK -> "The “body” can be JSON or a text. A test needs no signature.";
            case SCHEDULE -> "The workflow runs as if it were due at this time.";
            case DB_CHANGE -> "The workflow acts as if this record had changed. The record itself is not stored.";
            case MANUAL -> "What is under “data” comes out of the trigger's Data output.";
        };
    }

    /** Every part that the trigger reads, with empty values. */
    ObjectNode sample() {
        ObjectNode input = JSON.createObjectNode();
        switch (trigger.kind()) {
            case REQUEST -> {
                ObjectNode parameters = input.putObject(Launch.PARAMETERS);
                NameLists.of(trigger.node().parameters().get(Launch.PARAMETERS))
                        .forEach(name -> parameters.put(name, ""));
                input.putNull(Launch.USER_ID).putObject(Launch.HEADERS);
            }
            case WEBHOOK -> {
                input.put("method", trigger.text("method").matches("|any") ? "POST" : trigger.text("method"))
                        .putObject(BODY);
                input.putObject("query");
                input.putObject(Launch.HEADERS).put("content-type", "application/json");
            }
            case SCHEDULE -> input.put("time", Times.format(Instant.now().truncatedTo(ChronoUnit.SECONDS)));
            case DB_CHANGE -> {
                input.put("eventType", trigger.text("events").matches("|all") ? "create" : trigger.text("events"));
                input.set("record", sampleRecord());
                input.set("previous", trigger.text("events").equals("save") ? sampleRecord() : input.nullNode());
            }
            case MANUAL -> input.putObject("data");
        }
        return input;
    }

    private ObjectNode sampleRecord() {
        ObjectNode record = JSON.createObjectNode().put(Managed.ID, "test");
        SchemaCache.of(project).fieldsOf(trigger.text("collection")).forEach((name, field) -> {
            switch (field.path("type").asText()) {
                case "String" -> record.put(name, "");
                case "Number" -> record.put(name, 0);
                case "Boolean" -> record.put(name, false);
                default -> record.putNull(name);
            }
        });
        return record.remove(List.of("createdAt", "updatedAt"));
    }

    static String textOf(JsonNode input) {
        try {
            return JSON.writer(LAYOUT).writeValueAsString(input);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Refuses what the trigger would not read, since the run would then go on without it. */
    JsonNode read(String text) {
        if (!(parse(text) instanceof ObjectNode input)) {
            throw Reason.INVALID_VALUE.because("The test data must be one JSON object, between { and }.");
        }
        List<String> parts = sample().propertyStream().map(Map.Entry::getKey).toList();
        input.forEachEntry((name, value) -> {
            if (!parts.contains(name)) {
                throw Reason.INVALID_VALUE.because(
                        "This trigger does not read “%s”. It reads “%s”.".formatted(name, String.join("”, “", parts)));
            }
            if (OBJECTS.contains(name) && !value.isObject() && !value.isNull()) {
                throw Reason.INVALID_VALUE.because("“%s” must be an object, between { and }.".formatted(name));
            }
            if (name.equals("time") && Times.parse(value.asText()).isEmpty()) {
                throw Reason.INVALID_VALUE.because("Write the time like 2030-12-31T14:30:00Z.");
            }
        });
        return input.path(BODY).isContainerNode()
                ? input.put(BODY, input.path(BODY).toString())
                : input;
    }

    private static JsonNode parse(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException malformed) {
            throw Reason.INVALID_VALUE.because(
                    "This is not JSON%s. Check the commas and brackets, and that each name is in double quotes and occurs once."
                            .formatted(
                                    malformed.getLocation() == null
                                            ? ""
                                            : " at line %d, column %d"
                                                    .formatted(
                                                            malformed
                                                                    .getLocation()
                                                                    .getLineNr(),
                                                            malformed
                                                                    .getLocation()
                                                                    .getColumnNr())));
        }
    }
}
