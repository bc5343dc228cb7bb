package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Managed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The {@code $group} stage of an aggregate. It takes records one by one and keeps only its totals. */
public final class Grouping implements Consumer<JsonNode> {
    public static final int MOST_VALUES = 100_000;

    private static final List<String> KEY_NAMES = List.of("_id", Managed.ID);

    private final JsonNode key;
    private final List<Output> outputs;
    private final Map<JsonNode, List<Total>> groups = new LinkedHashMap<>();
    private int values;

    private record Output(String name, String function, JsonNode argument) {}

    public Grouping(JsonNode stage) {
        key = KEY_NAMES.stream()
                .filter(stage::has)
                .map(stage::get)
                .findFirst()
                .orElseThrow(() -> Reason.INVALID_QUERY.because(
                        "A group needs “_id”: null for all records, or a field such as \"$category\"."));
        outputs = stage.propertyStream()
                .filter(member -> !KEY_NAMES.contains(member.getKey()))
                .map(member -> output(member.getKey(), member.getValue()))
                .toList();
    }

    private static Output output(String name, JsonNode total) {
        Map.Entry<String, JsonNode> call = total.propertyStream()
                .findFirst()
                .filter(member -> Total.FUNCTIONS.contains(member.getKey()))
                .orElseThrow(() -> Reason.INVALID_QUERY.because(
                        "The total “%s” needs one of %s.".formatted(name, String.join(", ", Total.FUNCTIONS))));
        return new Output(name, call.getKey(), call.getValue());
    }

    @Override
    public void accept(JsonNode record) {
        List<Total> totals = groups.computeIfAbsent(Expressions.evaluate(key, record), first -> {
            countValue();
            return outputs.stream()
                    .map(output -> new Total(output.function(), this::countValue))
                    .toList();
        });
        for (int index = 0; index < totals.size(); index++) {
            totals.get(index).add(Expressions.evaluate(outputs.get(index).argument(), record));
        }
    }

    private void countValue() {
        if (++values > MOST_VALUES) {
            throw Reason.TOO_LARGE.because(
                    "The aggregate holds more than the limit of %d values. Filter the records first."
                            .formatted(MOST_VALUES));
        }
    }

    /** One row for each group, with its key as {@code objectId}. */
    public List<ObjectNode> rows() {
        List<ObjectNode> rows = new ArrayList<>();
        groups.forEach((group, totals) -> {
            ObjectNode row = JsonNodeFactory.instance.objectNode().set(Managed.ID, group);
            for (int index = 0; index < totals.size(); index++) {
                row.set(outputs.get(index).name(), totals.get(index).result());
            }
            rows.add(row);
        });
        return rows;
    }
}
