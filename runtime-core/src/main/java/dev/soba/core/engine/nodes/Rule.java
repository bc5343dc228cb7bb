package dev.soba.core.engine.nodes;

import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/**
 * What the visual filter builder writes: a group of rules, or a test of one property.
 *
 * @param inputs the values of the ports that rules may name in place of a value
 */
public record Rule(Object spec, Map<String, Object> inputs) {
    private static final Map<String, String> TESTS = Map.of(
            "equal to",
            "equalTo",
            "not equal to",
            "notEqualTo",
            "greater than",
            "greaterThan",
            "greater than or equal to",
            "greaterThanOrEqualTo",
            "less than",
            "lessThan",
            "less than or equal to",
            "lessThanOrEqualTo",
            "points to",
            "pointsTo",
            "start with",
            "startsWith",
            "end with",
            "endsWith");

    /** The filter as scripts write it. A rule without a value is left out. */
    public Optional<Object> toFilter() {
        if (isGroup()) {
            List<Object> parts =
                    parts().flatMap(part -> part.toFilter().stream()).toList();
            return parts.size() > 1
                    ? Optional.of(Map.of(isOr() ? "or" : "and", parts))
                    : parts.stream().findFirst();
        }
        if (!isComplete()) {
            return Optional.empty();
        }
        String operator = text("operator");
        return Optional.of(
                switch (operator) {
                    case "related to" ->
                        Map.of(
                                "relatedTo",
                                Map.of("id", value(), "key", text("relationProperty"), "className", text("relatedTo")));
                    case "exist", "not exist" -> Map.of(text("property"), Map.of("exists", operator.equals("exist")));
                    case "contain" -> Map.of(text("property"), Map.of("matchesRegex", pattern(), "options", "i"));
                    case "one of", "none of" ->
                        Map.of(
                                text("property"),
                                Map.of(operator.equals("one of") ? "containedIn" : "notContainedIn", items()));
                    default -> Map.of(text("property"), Map.of(TESTS.getOrDefault(operator, operator), value()));
                });
    }

    /** Tests the fields of something. Empty if no rule is complete. */
    public Optional<Boolean> holds(Function<String, Object> fields) {
        if (isGroup()) {
            return parts().flatMap(part -> part.holds(fields).stream())
                    .reduce(isOr() ? Boolean::logicalOr : Boolean::logicalAnd);
        }
        if (!isComplete() || text("operator").equals("related to")) {
            return Optional.empty();
        }
        Object field = fields.apply(text("property"));
        double order = Values.isSet(field) ? compare(field, value()) : Double.NaN;
        return Optional.of(
                switch (text("operator")) {
                    case "exist" -> Values.isSet(field);
                    case "not exist" -> !Values.isSet(field);
                    case "contain" ->
                        Pattern.compile(pattern(), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                                .matcher(Values.textOrEmpty(field))
                                .find();
                    case "start with" -> Values.isSet(field) && folded(field).startsWith(folded(value()));
                    case "end with" -> Values.isSet(field) && folded(field).endsWith(folded(value()));
                    case "one of" -> items().stream().anyMatch(item -> equal(field, item));
                    case "none of" -> items().stream().noneMatch(item -> equal(field, item));
                    case "not equal to" -> !equal(field, value());
                    case "greater than" -> order > 0;
                    case "greater than or equal to" -> order >= 0;
                    case "less than" -> order < 0;
                    case "less than or equal to" -> order <= 0;
                    default -> equal(field, value());
                });
    }

    /** The keys of a visual sort, each with a leading “-” to sort downward. */
    public static List<String> sortKeys(Object orders) {
        return Values.list(orders).orElse(List.of()).stream()
                .filter(order -> Values.truthy(Values.member(order, "property")))
                .map(order -> (Values.member(order, "order").equals("descending") ? "-" : "")
                        + Values.text(Values.member(order, "property")))
                .toList();
    }

    /** Below, at or above 0, or not a number if the values have no order. Text beside a number counts as a number. */
    static double compare(Object one, Object other) {
        Object first = comparable(one);
        Object second = comparable(other);
        if (first instanceof Boolean || second instanceof Boolean) {
            return Values.text(first).equals(Values.text(second)) ? 0 : Values.number(first) - Values.number(second);
        }
        return first instanceof String text && second instanceof String another
                ? text.compareTo(another)
                : Values.number(first) - Values.number(second);
    }

    private static Object comparable(Object value) {
        return value instanceof Model model
                ? model.id()
                : value instanceof Double
                        ? value
                        : Values.time(value).map(Object.class::cast).orElse(value);
    }

    private static boolean equal(Object field, Object wanted) {
        return Values.list(field).orElse(List.of(field)).stream()
                .anyMatch(one -> (Values.isSet(one) && Values.isSet(wanted))
                        ? compare(one, wanted) == 0
                        : Values.isSet(one) == Values.isSet(wanted));
    }

    private static String folded(Object text) {
        return Values.textOrEmpty(text).toLowerCase(Locale.ROOT);
    }

    /** Text is a list with commas between its items. */
    private List<Object> items() {
        return value() instanceof String text
                ? Stream.of(text.split(","))
                        .filter(item -> !item.isBlank())
                        .<Object>map(String::strip)
                        .toList()
                : Values.list(value()).orElse(List.of(value()));
    }

    private boolean isGroup() {
        return Values.isSet(Values.member(spec, "rules"));
    }

    private boolean isOr() {
        return text("combinator").equals("or");
    }

    private Stream<Rule> parts() {
        return Values.list(Values.member(spec, "rules")).orElse(List.of()).stream()
                .map(part -> new Rule(part, inputs));
    }

    private boolean isComplete() {
        String operator = text("operator");
        return !operator.isEmpty()
                && (operator.equals("related to") || !text("property").isEmpty())
                && (operator.endsWith("exist") || value() != Nothing.UNDEFINED);
    }

    private Object value() {
        return Values.isSet(Values.member(spec, "input"))
                ? inputs.getOrDefault(text("input"), Nothing.UNDEFINED)
                : Values.member(spec, "value");
    }

    /** What is typed into a search field and is no valid pattern, such as "(a", is looked for as it stands. */
    private String pattern() {
        String text = Values.textOrEmpty(value());
        try {
            return text.contains("++")
                    ? Pattern.quote(text)
                    : Pattern.compile(text).pattern();
        } catch (PatternSyntaxException plainText) {
            return Pattern.quote(text);
        }
    }

    private String text(String key) {
        return Values.textOrEmpty(Values.member(spec, key));
    }
}
