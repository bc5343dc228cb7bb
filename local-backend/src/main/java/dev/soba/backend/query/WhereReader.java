package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Typed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a filter. Operators may be written as words ({@code greaterThan}) or as Parse does ({@code $gt}). */
public final class WhereReader {
    private static final int MOST_PARTS = 200;
    private static final int DEEPEST_NESTING = 16;
    private static final double EARTH_IN_KILOMETERS = 6371.0;
    private static final double EARTH_IN_MILES = 3958.8;

    /** Keys that say more about the operator beside them. */
    private static final Pattern MODIFIER = Pattern.compile("\\$?(options|maxDistance(In(Radians|Kilometers|Miles))?)");

    private final Dialect dialect;
    private int parts;
    private int depth;

    private WhereReader(Dialect dialect) {
        this.dialect = dialect;
    }

    public static Filter read(JsonNode where, Dialect dialect) {
        return new WhereReader(dialect).filter(where);
    }

    private Filter filter(JsonNode where) {
        if (!where.isObject()) {
            throw Reason.INVALID_QUERY.because("A filter must be a JSON object, such as {\"done\": false}.");
        }
        if (++depth > DEEPEST_NESTING) {
            throw Reason.INVALID_QUERY.because(
                    "The filter nests deeper than the limit of %d levels.".formatted(DEEPEST_NESTING));
        }
        List<Filter> members = where.propertyStream()
                .map(member -> member(member.getKey(), member.getValue()))
                .toList();
        depth--;
        return members.size() == 1 ? members.get(0) : counted(new Filter.All(members));
    }

    private Filter member(String key, JsonNode value) {
        boolean listsFilters = value.isArray() && value.valueStream().allMatch(JsonNode::isObject);
        String word = key.startsWith("$") ? key.substring(1) : key;
        if (listsFilters && Set.of("and", "or", "nor").contains(word)) {
            List<Filter> filters = value.valueStream().map(this::filter).toList();
            return counted(
                    switch (word) {
                        case "and" -> new Filter.All(filters);
                        case "or" -> new Filter.Any(filters);
                        default -> new Filter.Not(new Filter.Any(filters));
                    });
        }
        if (word.equals("relatedTo") && value.has("key")) {
            JsonNode owner = value.has("object") ? value.path("object") : value;
            return counted(new Filter.RelatedTo(
                    owner.path(Typed.CLASS_NAME).asText(),
                    value.path("key").asText(),
                    owner.path(Managed.ID).asText(owner.path("id").asText())));
        }
        return switch (key) {
            case "idEqualTo" -> comparison(Managed.ID, Operator.EQUAL_TO, value);
            case "idContainedIn" -> comparison(Managed.ID, Operator.CONTAINED_IN, value);
            default -> field(key, value);
        };
    }

    private Filter field(String field, JsonNode value) {
        if (field.startsWith("$")) {
            throw Reason.INVALID_QUERY.because(
                    "“%s” cannot stand here. $and, $or and $nor take an array of filters.".formatted(field));
        }
        if (!hasOperators(value)) {
            return comparison(field, Operator.EQUAL_TO, value);
        }
        return new Filter.All(value.propertyStream()
                .filter(test -> !MODIFIER.matcher(test.getKey()).matches())
                .map(test -> test(field, test.getKey(), test.getValue(), value))
                .toList());
    }

    /** Parse clients compare with a whole object by writing it bare. */
    private boolean hasOperators(JsonNode value) {
        if (!value.isObject() || value.has(Typed.KIND)) {
            return false;
        }
        return dialect == Dialect.PLAIN
                || value.propertyStream()
                        .map(Map.Entry::getKey)
                        .anyMatch(key ->
                                key.startsWith("$") || Operator.named(key).isPresent());
    }

    private Filter test(String field, String name, JsonNode operand, JsonNode siblings) {
        return switch (name) {
            case "$inQuery" -> inQuery(field, operand, Managed.ID);
            case "$notInQuery" -> new Filter.Not(inQuery(field, operand, Managed.ID));
            case "$select" ->
                inQuery(field, operand.path("query"), operand.path("key").asText());
            case "$dontSelect" ->
                new Filter.Not(inQuery(
                        field, operand.path("query"), operand.path("key").asText()));
            case "$within", "$geoWithin" ->
                operand.isObject() && !operand.isEmpty() ? field(field, operand) : unknown(name);
            default ->
                Operator.named(name)
                        .map(operator -> known(field, operator, operand, siblings))
                        .orElseGet(() -> unknown(name));
        };
    }

    private static Filter unknown(String name) {
        throw Reason.INVALID_QUERY.because("“%s” is not an operator. Use one of %s."
                .formatted(
                        name, Arrays.stream(Operator.values()).map(Operator::id).collect(Collectors.joining(", "))));
    }

    private Filter known(String field, Operator operator, JsonNode operand, JsonNode siblings) {
        if (operator == Operator.CONTAINS_ALL && operand.path(0).has("$regex")) {
            return new Filter.All(
                    operand.valueStream().map(one -> field(field, one)).toList());
        }
        return comparison(
                field,
                operator,
                switch (operator) {
                    case REGEX ->
                        withOptions(operand, setting(siblings, "options").asText(""));
                    case HAS_WORDS -> term(operand);
                    case NEAR, WITHIN_CIRCLE -> circle(operand, siblings);
                    case WITHIN_POLYGON -> polygon(operand);
                    default -> operand;
                });
    }

    private static JsonNode setting(JsonNode object, String name) {
        return object.has(name) ? object.path(name) : object.path("$" + name);
    }

    private static JsonNode withOptions(JsonNode expression, String options) {
        if (!options.matches("[imxs]*")) {
            throw Reason.INVALID_QUERY.because("A regular expression takes the options i, m, x and s only.");
        }
        if (!expression.isTextual()) {
            return expression;
        }
        String complete = (options.isEmpty() ? "" : "(?" + options + ")") + expression.asText();
        return TextNode.valueOf(TimedPattern.compile(complete).pattern());
    }

    private static JsonNode term(JsonNode operand) {
        JsonNode search = operand.isObject() ? setting(operand, "search") : operand;
        return search.isObject() ? setting(search, "term") : search;
    }

    private static JsonNode circle(JsonNode operand, JsonNode siblings) {
        if (operand.isArray()) {
            JsonNode centre = operand.path(0);
            GeoPoint point = centre.isArray()
                    ? new GeoPoint(centre.path(1).asDouble(), centre.path(0).asDouble())
                    : GeoPoint.of(centre);
            return point.toJson().put(Areas.RADIANS, operand.path(1).asDouble());
        }
        ObjectNode circle = GeoPoint.of(operand).toJson();
        for (JsonNode source : List.of(operand, siblings)) {
            Map.of("", 1.0, "InRadians", 1.0, "InKilometers", EARTH_IN_KILOMETERS, "InMiles", EARTH_IN_MILES)
                    .forEach((unit, perRadian) -> {
                        JsonNode distance = setting(source, "maxDistance" + unit);
                        if (distance.isNumber()) {
                            circle.put(Areas.RADIANS, distance.asDouble() / perRadian);
                        }
                    });
        }
        return circle;
    }

    /** Corners come as positions or as pairs of latitude and longitude. */
    private static JsonNode polygon(JsonNode operand) {
        ArrayNode corners = JsonNodeFactory.instance.arrayNode();
        for (JsonNode corner : operand.has("coordinates") ? operand.path("coordinates") : operand) {
            corners.add(
                    corner.isArray()
                            ? new GeoPoint(
                                            corner.path(0).asDouble(),
                                            corner.path(1).asDouble())
                                    .toJson()
                            : corner);
        }
        return corners;
    }

    private Filter inQuery(String field, JsonNode query, String key) {
        Filter inner = query.has("where") ? filter(query.path("where")) : Filter.EVERYTHING;
        return counted(new Filter.InQuery(field, query.path(Typed.CLASS_NAME).asText(), key, inner));
    }

    private Filter comparison(String field, Operator operator, JsonNode operand) {
        return counted(new Filter.Comparison(field, operator, operand));
    }

    private Filter counted(Filter filter) {
        if (++parts > MOST_PARTS) {
            throw Reason.INVALID_QUERY.because(
                    "The filter has more than the limit of %d comparisons and groups.".formatted(MOST_PARTS));
        }
        return filter;
    }
}
