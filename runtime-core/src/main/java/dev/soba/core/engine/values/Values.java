package dev.soba.core.engine.values;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Converts and compares as JavaScript does. A value is a {@link Nothing}, {@link Boolean}, {@link Double}, {@link String},
 * {@link Instant}, {@link Model}, {@link Foreign}, an array of bytes, or a list or map of values that nobody changes.
 */
public final class Values {
    private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,13}");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?((\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?|Infinity)");
    private static final Pattern ISO_DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final DateTimeFormatter ISO_TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    private static final int DEEPEST_TEXT = 16;

    private Values() {}

    public static boolean isSet(Object value) {
        return !(value instanceof Nothing);
    }

    public static Object opened(Object value) {
        return value instanceof Foreign foreign ? foreign.open() : value;
    }

    public static boolean truthy(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        if (value instanceof Double number) {
            return number != 0 && !number.isNaN();
        }
        return value instanceof String text ? !text.isEmpty() : isSet(value);
    }

    /** Like {@code Object.is}: objects are the same only as themselves. */
    @SuppressWarnings("ReferenceEquality")
    public static boolean same(Object one, Object other) {
        return one == other || (!(one instanceof List<?>) && !(one instanceof Map<?, ?>) && one.equals(other));
    }

    public static double number(Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof Boolean || value == Nothing.NULL) {
            return truthy(value) ? 1 : 0;
        }
        if (value instanceof Instant time) {
            return (double) time.toEpochMilli();
        }
        if (value == Nothing.UNDEFINED) {
            return Double.NaN;
        }
        String text = text(value).strip();
        if (HEXADECIMAL.matcher(text).matches()) {
            return (double) Long.parseLong(text.substring(2), 16);
        }
        return text.isEmpty() ? 0 : DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Unlike in a browser, a date is ISO text, as a server has no time zone of its own. */
    public static String text(Object value) {
        return text(value, 0);
    }

    private static String text(Object value, int depth) {
        Object plain = opened(value);
        if (plain instanceof String || plain instanceof Boolean) {
            return plain.toString();
        }
        if (plain instanceof Double number) {
            return text(number.doubleValue());
        }
        if (plain instanceof Instant time) {
            return ISO_TIME.format(time);
        }
        if (plain instanceof List<?> items) {
            return depth > DEEPEST_TEXT
                    ? ""
                    : items.stream()
                            .map(item -> isSet(item) ? text(item, depth + 1) : "")
                            .collect(Collectors.joining(","));
        }
        return plain instanceof Nothing nothing ? nothing.name().toLowerCase(Locale.ROOT) : "[object Object]";
    }

    private static String text(double number) {
        if (!Double.isFinite(number)) {
            return String.valueOf(number);
        }
        BigDecimal shortest = new BigDecimal(NumberOutput.toString(number, true)).stripTrailingZeros();
        return number == 0 || (Math.abs(number) >= 1e-6 && Math.abs(number) < 1e21)
                ? shortest.toPlainString()
                : shortest.toString().toLowerCase(Locale.ROOT);
    }

    /** Gives an empty text for no value. */
    public static String textOrEmpty(Object value) {
        return isSet(value) ? text(value) : "";
    }

    /** Reads a date, milliseconds, or ISO text, which is in UTC unless it names a zone. */
    public static Optional<Instant> time(Object value) {
        if (value instanceof Instant time) {
            return Optional.of(time);
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Optional.of(Instant.ofEpochMilli(number.longValue())) : Optional.empty();
        }
        if (member(value, "iso") instanceof String iso) {
            return time(iso);
        }
        if (!(value instanceof String given) || !ISO_DAY.matcher(given.strip()).lookingAt()) {
            return Optional.empty();
        }
        String text = given.strip().replace(' ', 'T');
        String full = text.contains("T") ? text : text + "T00:00";
        try {
            return Optional.of(OffsetDateTime.parse(full.matches(".*(Z|[+-]\\d\\d:\\d\\d)") ? full : full + "Z")
                    .toInstant());
        } catch (DateTimeParseException notATime) {
            return Optional.empty();
        }
    }

    public static Optional<List<Object>> list(Object value) {
        return opened(value) instanceof List<?> items
                ? Optional.of(Collections.unmodifiableList(items))
                : Optional.empty();
    }

    /** The properties of an object or an Object, and none of any other value. */
    public static Map<String, Object> members(Object value) {
        Object plain = opened(value);
        Map<String, Object> members = new LinkedHashMap<>();
        if (plain instanceof Model model) {
            members.putAll(model.data());
        } else if (plain instanceof Map<?, ?> map) {
            map.forEach((name, member) -> members.put(name.toString(), member));
        }
        return members;
    }

    public static Object member(Object value, String name) {
        Object plain = opened(value);
        if (plain instanceof Model model) {
            return name.equals("id") ? model.id() : model.get(name);
        }
        return plain instanceof Map<?, ?> map
                ? Objects.requireNonNullElse(map.get(name), Nothing.UNDEFINED)
                : Nothing.UNDEFINED;
    }

    public static boolean isObject(Object value) {
        Object plain = opened(value);
        return plain instanceof Model || plain instanceof Map<?, ?>;
    }

    /** The entries of a list, or of a text with commas. */
    public static List<String> names(Object value) {
        return list(value)
                .map(items -> items.stream().map(Values::text))
                .orElseGet(() -> Arrays.stream(textOrEmpty(value).split(",")))
                .filter(name -> !name.isEmpty())
                .toList();
    }
}
