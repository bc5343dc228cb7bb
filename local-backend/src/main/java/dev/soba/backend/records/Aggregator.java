package dev.soba.backend.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Expressions;
import dev.soba.backend.query.FieldPath;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Grouping;
import dev.soba.backend.query.JsonOrder;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Totals over the records that a caller may list. They stream past, so only the result takes memory. */
record Aggregator(Binder binder, Table table, View view) {
    private record Stage(String name, JsonNode argument) {
        static Stream<Stage> allOf(JsonNode json) {
            if (!json.isObject()) {
                throw Reason.INVALID_QUERY.because(
                        "A stage must be a JSON object, such as {\"$group\": {\"_id\": null}}.");
            }
            return json.propertyStream()
                    .map(member -> new Stage(member.getKey().replaceFirst("^\\$", ""), member.getValue()));
        }
    }

    List<JsonNode> distinct(String field, Filter filter) {
        binder.checkVisible(table, field);
        FieldPath path = FieldPath.of(field);
        Set<JsonNode> values = new TreeSet<>(JsonOrder::compare);
        scan(Query.where(filter), record -> {
            JsonNode value = path.inRecord(record);
            (value.isArray() ? value.valueStream() : Stream.of(value))
                    .filter(one -> !one.isNull())
                    .forEach(values::add);
            checkSize(values);
        });
        return values.stream()
                .map(value -> table.column(field)
                        .map(column -> Presenter.value(column, value, view))
                        .orElse(value))
                .toList();
    }

    List<ObjectNode> run(List<JsonNode> pipeline) {
        Deque<Stage> stages = pipeline.stream().flatMap(Stage::allOf).collect(Collectors.toCollection(ArrayDeque::new));
        Filter filter = Filter.EVERYTHING;
        while (startsWith(stages, "match")) {
            filter = Filter.both(filter, WhereReader.read(stages.pop().argument(), view.dialect()));
        }
        List<ObjectNode> rows = new ArrayList<>();
        if (startsWith(stages, "group")) {
            Grouping grouping = new Grouping(stages.pop().argument());
            scan(Query.where(filter), grouping::accept);
            rows.addAll(grouping.rows());
        } else {
            scan(Query.where(filter), record -> checkSize(rows).add(record));
        }
        List<ObjectNode> result = rows;
        for (Stage stage : stages) {
            result = apply(stage, result);
        }
        return result;
    }

    private static boolean startsWith(Deque<Stage> stages, String name) {
        return !stages.isEmpty() && stages.getFirst().name().equals(name);
    }

    private void scan(Query query, Consumer<ObjectNode> action) {
        Query scoped = binder.scoped(table, query);
        Set<String> hidden = binder.access().hiddenFields(table);
        if (binder.exists(table)) {
            binder.snapshot().forEach(table.name(), scoped, record -> action.accept(record.remove(hidden)));
        }
    }

    private static <C extends Collection<?>> C checkSize(C values) {
        if (values.size() > Grouping.MOST_VALUES) {
            throw Reason.TOO_LARGE.because("The result has more than the limit of %d values. Filter the records first."
                    .formatted(Grouping.MOST_VALUES));
        }
        return values;
    }

    private List<ObjectNode> apply(Stage stage, List<ObjectNode> rows) {
        JsonNode argument = stage.argument();
        return switch (stage.name()) {
            case "match" ->
                rows.stream()
                        .filter(new Matching().records(WhereReader.read(argument, view.dialect())))
                        .toList();
            case "group" -> {
                Grouping grouping = new Grouping(argument);
                rows.forEach(grouping);
                yield grouping.rows();
            }
            case "sort" -> rows.stream().sorted(order(argument)).toList();
            case "skip" -> rows.stream().skip(amount(stage)).toList();
            case "limit" -> rows.stream().limit(amount(stage)).toList();
            case "project" -> rows.stream().map(row -> project(row, argument)).toList();
            case "count" -> List.of(JsonNodeFactory.instance.objectNode().put(argument.asText(), rows.size()));
            default ->
                throw Reason.INVALID_QUERY.because(
                        "“%s” is not a stage. Use $match, $group, $sort, $skip, $limit, $project or $count."
                                .formatted(stage.name()));
        };
    }

    private static long amount(Stage stage) {
        if (!stage.argument().isIntegralNumber() || stage.argument().asLong() < 0) {
            throw Reason.INVALID_QUERY.because(
                    "The stage “%s” needs a whole number from 0 up.".formatted(stage.name()));
        }
        return stage.argument().asLong();
    }

    private static Comparator<JsonNode> order(JsonNode keys) {
        return keys.propertyStream()
                .map(key -> {
                    Comparator<JsonNode> rising = Comparator.comparing(
                            FieldPath.of(Expressions.fieldOf(key.getKey()))::inRecord, JsonOrder::compare);
                    return key.getValue().asInt() < 0 ? rising.reversed() : rising;
                })
                .reduce(Comparator::thenComparing)
                .orElseThrow(
                        () -> Reason.INVALID_QUERY.because("The stage “sort” needs fields, such as {\"total\": -1}."));
    }

    /** 1 keeps a field, 0 drops it, and anything else computes it. If all are 0, the others stay. */
    private static ObjectNode project(ObjectNode row, JsonNode fields) {
        Predicate<JsonNode> isSwitch = value -> value.isNumber() || value.isBoolean();
        boolean onlyDrops = fields.valueStream().allMatch(value -> isSwitch.test(value) && !value.asBoolean());
        ObjectNode result = onlyDrops ? row.deepCopy() : row.objectNode().set(Managed.ID, row.get(Managed.ID));
        fields.forEachEntry((key, value) -> {
            String field = Expressions.fieldOf(key);
            if (!isSwitch.test(value)) {
                result.set(field, Expressions.evaluate(value, row));
            } else if (value.asBoolean()) {
                result.set(field, row.get(field));
            } else {
                result.remove(field);
            }
        });
        return result;
    }
}
