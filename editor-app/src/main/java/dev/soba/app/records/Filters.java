package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.app.rules.FieldType;
import dev.soba.app.rules.Rule;
import dev.soba.app.rules.Vocabulary;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Times;
import dev.soba.core.json.Json;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Makes the backend's filters from what the search field and the filter builder hold. */
record Filters(Table table, ZoneId zone) {

    /** The records that have the words in a text field, or as their id. */
    static Filter searching(Table table, String words) {
        String wanted = words.strip();
        if (wanted.isEmpty()) {
            return Filter.EVERYTHING;
        }
        Stream<Filter> inTexts = ColumnTraits.textFields(table).stream()
                .map(field -> new Filter.Comparison(field, Operator.CONTAINS, TextNode.valueOf(wanted)));
        return new Filter.Any(Stream.concat(inTexts, Stream.of(Filter.equalTo(Managed.ID, wanted)))
                .toList());
    }

    static Vocabulary vocabularyOf(Table table) {
        Map<String, FieldType> fields = new LinkedHashMap<>();
        for (Column column : ColumnTraits.inNaturalOrder(table)) {
            fields.put(
                    column.name(),
                    column.type().hasTarget()
                            ? FieldType.POINTER
                            : FieldType.fromSchema(column.type().id()));
        }
        return new Vocabulary(fields, List.of());
    }

    /** A condition that still lacks its value is left out. */
    Filter of(JsonNode rules) {
        return filterOf(Rule.of(rules)).orElse(Filter.EVERYTHING);
    }

    static long conditionsIn(JsonNode rules) {
        return Rule.of(rules) instanceof Rule.Group group
                ? group.tests().flatMap(test -> comparisonOf(test).stream()).count()
                : 0;
    }

    private Optional<Filter> filterOf(Rule rule) {
        if (!(rule instanceof Rule.Group group)) {
            return comparisonOf((Rule.Test) rule).map(this::byWholeDays);
        }
        List<Filter> parts =
                group.rules().stream().flatMap(part -> filterOf(part).stream()).toList();
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of(group.matchesAll() ? new Filter.All(parts) : new Filter.Any(parts));
    }

    /** A date that was typed without a time means the whole day: its times here, and the day without a time. */
    private Filter byWholeDays(Filter.Comparison test) {
        Optional<ZonedDateTime> start = table.column(test.field())
                .filter(column -> column.type() == ColumnType.DATE)
                .flatMap(column -> Times.parse(test.operand().asText()))
                .map(instant -> instant.atZone(zone))
                .filter(time -> time.equals(time.toLocalDate().atStartOfDay(zone)));
        if (start.isEmpty()) {
            return test;
        }
        LocalDate day = start.get().toLocalDate();
        Filter earlier = before(test.field(), day);
        Filter upTo = before(test.field(), day.plusDays(1));
        Filter exists = new Filter.Comparison(test.field(), Operator.EXISTS, BooleanNode.TRUE);
        Filter within = Filter.both(upTo, new Filter.Not(earlier));
        return switch (test.operator()) {
            case LESS_THAN -> earlier;
            case LESS_THAN_OR_EQUAL_TO -> upTo;
            case GREATER_THAN -> Filter.both(exists, new Filter.Not(upTo));
            case GREATER_THAN_OR_EQUAL_TO -> Filter.both(exists, new Filter.Not(earlier));
            case NOT_EQUAL_TO -> new Filter.Not(within);
            default -> within;
        };
    }

    private Filter before(String field, LocalDate day) {
        Function<ZoneId, JsonNode> startIn =
                place -> TextNode.valueOf(Times.format(day.atStartOfDay(place).toInstant()));
        return Filter.both(
                new Filter.Comparison(field, Operator.LESS_THAN, startIn.apply(zone)),
                new Filter.Comparison(field, Operator.NOT_EQUAL_TO, startIn.apply(ZoneOffset.UTC)));
    }

    private static Optional<Filter.Comparison> comparisonOf(Rule.Test test) {
        String field = test.field();
        JsonNode value = test.value();
        JsonNode ordered = value.isBoolean() ? TextNode.valueOf(value.asText()) : value;
        JsonNode list = value.isArray() || value.isMissingNode() ? value : Json.array(List.of(value));
        return test.operator()
                .filter(operator -> !operator.takesValue() || !value.isMissingNode())
                .map(operator -> switch (operator) {
                    case EQUAL, POINTS_TO, RELATED_TO -> new Filter.Comparison(field, Operator.EQUAL_TO, value);
                    case NOT_EQUAL -> new Filter.Comparison(field, Operator.NOT_EQUAL_TO, value);
                    case CONTAINS -> new Filter.Comparison(field, Operator.CONTAINS, TextNode.valueOf(value.asText()));
                    case STARTS_WITH ->
                        new Filter.Comparison(field, Operator.STARTS_WITH, TextNode.valueOf(value.asText()));
                    case ENDS_WITH ->
                        new Filter.Comparison(field, Operator.ENDS_WITH, TextNode.valueOf(value.asText()));
                    case ONE_OF -> new Filter.Comparison(field, Operator.CONTAINED_IN, list);
                    case NONE_OF -> new Filter.Comparison(field, Operator.NOT_CONTAINED_IN, list);
                    case GREATER -> new Filter.Comparison(field, Operator.GREATER_THAN, ordered);
                    case AT_LEAST -> new Filter.Comparison(field, Operator.GREATER_THAN_OR_EQUAL_TO, ordered);
                    case LESS -> new Filter.Comparison(field, Operator.LESS_THAN, ordered);
                    case AT_MOST -> new Filter.Comparison(field, Operator.LESS_THAN_OR_EQUAL_TO, ordered);
                    case EXISTS -> new Filter.Comparison(field, Operator.EXISTS, BooleanNode.TRUE);
                    case MISSING -> new Filter.Comparison(field, Operator.EXISTS, BooleanNode.FALSE);
                });
    }
}
