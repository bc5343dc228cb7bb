package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Managed;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The meaning of filters, on values in memory. A store must give the same answers. Not for use by two threads. */
public final class Matching {
    private static final Duration USUAL_REGEX_TIME = Duration.ofSeconds(1);
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Budget budget;

    /** The time that all regular expressions of one query share. */
    static final class Budget {
        private final Duration total;
        private long spent;

        private Budget(Duration total) {
            this.total = total;
        }

        void spend(long nanoseconds) {
            spent += nanoseconds;
            if (spent > total.toNanos()) {
                throw Reason.TOO_SLOW.because(
                        "The regular expression took longer than the limit of %d ms. Simplify it, or filter on other fields too."
                                .formatted(total.toMillis()));
            }
        }
    }

    public Matching() {
        this(USUAL_REGEX_TIME);
    }

    public Matching(Duration regexTime) {
        budget = new Budget(regexTime);
    }

    /** Refuses a filter that looks into other tables. */
    public static void checkLocal(Filter filter) {
        Objects.requireNonNull(new Matching().records(filter));
    }

    /** Refuses the filters that look into other tables. */
    public Predicate<JsonNode> records(Filter filter) {
        if (filter instanceof Filter.All all) {
            return all.filters().stream().map(this::records).reduce(record -> true, Predicate::and);
        }
        if (filter instanceof Filter.Any any) {
            return any.filters().stream().map(this::records).reduce(record -> false, Predicate::or);
        }
        if (filter instanceof Filter.Not not) {
            return records(not.filter()).negate();
        }
        if (filter instanceof Filter.Permits permits) {
            return record -> Acl.allows(record.path(Managed.ACL), permits.audiences(), permits.right());
        }
        if (filter instanceof Filter.Comparison comparison) {
            FieldPath path = FieldPath.of(comparison.field());
            Predicate<JsonNode> test = values(comparison.operator(), comparison.operand());
            return record -> test.test(path.inRecord(record));
        }
        throw Reason.INVALID_QUERY.because("A filter on relations or other tables cannot be used here.");
    }

    public Predicate<JsonNode> values(Operator operator, JsonNode operand) {
        return switch (operator) {
            case EQUAL_TO -> value -> holds(value, operand);
            case NOT_EQUAL_TO -> value -> !holds(value, operand);
            case LESS_THAN -> ordered(operand, sign -> sign < 0);
            case LESS_THAN_OR_EQUAL_TO -> ordered(operand, sign -> sign <= 0);
            case GREATER_THAN -> ordered(operand, sign -> sign > 0);
            case GREATER_THAN_OR_EQUAL_TO -> ordered(operand, sign -> sign >= 0);
            case CONTAINED_IN -> value -> operand.valueStream().anyMatch(one -> holds(value, one));
            case NOT_CONTAINED_IN -> values(Operator.CONTAINED_IN, operand).negate();
            case CONTAINS_ALL ->
                value -> !operand.isEmpty() && operand.valueStream().allMatch(one -> holds(value, one));
            case CONTAINED_BY -> value -> !value.isNull() && items(value).allMatch(item -> holds(operand, item));
            case EXISTS -> value -> value.isNull() != operand.booleanValue();
            case CONTAINS -> ignoringCase(operand, String::contains);
            case STARTS_WITH -> ignoringCase(operand, String::startsWith);
            case ENDS_WITH -> ignoringCase(operand, String::endsWith);
            case REGEX -> texts(new TimedPattern(operand.asText(), budget));
            case HAS_WORDS -> anyWordOf(operand.asText());
            case NEAR, WITHIN_CIRCLE -> positions(Areas.circle(operand));
            case WITHIN_BOX -> positions(Areas.box(operand));
            case WITHIN_POLYGON -> positions(Areas.polygon(operand));
        };
    }

    /** An array holds each of its items as well as itself. */
    private static boolean holds(JsonNode value, JsonNode wanted) {
        return JsonOrder.same(value, wanted)
                || (value.isArray() && value.valueStream().anyMatch(item -> JsonOrder.same(item, wanted)));
    }

    private static Stream<JsonNode> items(JsonNode value) {
        return value.isArray() ? value.valueStream() : Stream.of(value);
    }

    private static Predicate<JsonNode> ordered(JsonNode operand, IntPredicate wanted) {
        return value -> items(value)
                .anyMatch(item ->
                        JsonOrder.areComparable(item, operand) && wanted.test(JsonOrder.compare(item, operand)));
    }

    private static Predicate<JsonNode> texts(Predicate<String> test) {
        return value -> value.isTextual()
                ? test.test(value.asText())
                : items(value).anyMatch(item -> item.isTextual() && test.test(item.asText()));
    }

    private static Predicate<JsonNode> ignoringCase(JsonNode operand, BiPredicate<String, String> test) {
        String wanted = folded(operand.asText());
        return texts(text -> test.test(folded(text), wanted));
    }

    /** Greek has two lower-case forms of sigma, chosen by the place in a word. */
    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    private static Predicate<JsonNode> anyWordOf(String term) {
        Set<String> wanted = words(term).collect(Collectors.toSet());
        return texts(text -> words(text).anyMatch(wanted::contains));
    }

    private static Stream<String> words(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(folded(text), Normalizer.Form.NFD))
                .replaceAll("");
        return BETWEEN_WORDS.splitAsStream(plain).filter(word -> !word.isEmpty());
    }

    private static Predicate<JsonNode> positions(Predicate<GeoPoint> area) {
        return value -> GeoPoint.isOne(value) && area.test(GeoPoint.of(value));
    }
}
