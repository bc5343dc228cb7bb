package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Map;
import java.util.TreeSet;

/** The values that an aggregate can compute from a record: constants, {@code "$field"}, parts of dates and objects of these. */
public final class Expressions {
    private static final Map<String, ChronoField> DATE_PARTS = Map.of(
            "$year", ChronoField.YEAR,
            "$month", ChronoField.MONTH_OF_YEAR,
            "$dayOfMonth", ChronoField.DAY_OF_MONTH,
            "$hour", ChronoField.HOUR_OF_DAY);

    private Expressions() {}

    public static JsonNode evaluate(JsonNode expression, JsonNode record) {
        if (expression.asText().startsWith("$")) {
            return FieldPath.of(fieldOf(expression.asText().substring(1))).inRecord(record);
        }
        if (!expression.isObject()) {
            return expression;
        }
        ObjectNode object = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, JsonNode> member : expression.properties()) {
            JsonNode value = evaluate(member.getValue(), record);
            if (member.getKey().startsWith("$")) {
                return datePart(member.getKey(), value);
            }
            object.set(member.getKey(), value);
        }
        return object;
    }

    /** Pipelines that were written for MongoDB call the id {@code _id}. */
    public static String fieldOf(String name) {
        return name.equals("_id") ? Managed.ID : name;
    }

    private static JsonNode datePart(String function, JsonNode date) {
        ChronoField part = DATE_PARTS.get(function);
        if (part == null) {
            throw Reason.INVALID_QUERY.because("An aggregate cannot compute “%s”. It knows %s."
                    .formatted(function, String.join(", ", new TreeSet<>(DATE_PARTS.keySet()))));
        }
        return Times.parse(JsonOrder.bare(date).asText())
                .<JsonNode>map(
                        time -> IntNode.valueOf(time.atOffset(ZoneOffset.UTC).get(part)))
                .orElse(NullNode.getInstance());
    }
}
