package dev.soba.app.rules;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The value of a test as people type it. Dates are typed in local time and stored in UTC. */
final class ValueText {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,17})(\\.\\d{1,17})?");
    private static final DateTimeFormatter STORED = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneId.of("UTC"));

    private ValueText() {}

    static String promptFor(FieldType type) {
        return switch (type) {
            case NUMBER -> "A number";
            case DATE -> "YYYY-MM-DD hh:mm";
            case POINTER -> "A record's id";
            default -> "A value";
        };
    }

    static String adviceFor(FieldType type) {
        return type == FieldType.DATE
                ? "Type a date such as 2030-12-31, or 2030-12-31 14:30."
                : "Type a number such as 42 or 0.5.";
    }

    static String format(FieldType type, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(item -> format(type, item)).collect(Collectors.joining(", "));
        }
        String text = value.isContainerNode() ? value.toString() : value.asText("");
        return type != FieldType.DATE
                ? text
                : instantOf(value.path("iso").asText(text))
                        .map(instant -> LocalDateTime.ofInstant(instant, ZoneId.systemDefault())
                                .toString())
                        .map(local -> local.replaceFirst("T00:00$", "").replace('T', ' '))
                        .orElse(text);
    }

    /** Empty if the text is not of that type. No text is no value. */
    static Optional<JsonNode> parse(FieldType type, String text) {
        String bare = text.strip();
        if (bare.isEmpty()) {
            return Optional.of(Json.MISSING);
        }
        return switch (type) {
            case NUMBER -> numberOf(bare);
            case DATE -> instantOf(bare).map(STORED::format).map(Json::of);
            case POINTER -> Optional.of(Json.of(bare));
            case TEXT, OPAQUE -> Optional.of(Json.of(text));
            case BOOLEAN, ANY -> {
                if (bare.equals("true") || bare.equals("false")) {
                    yield Optional.of(Json.of(bare.equals("true")));
                }
                yield NUMBER.matcher(bare).matches() ? numberOf(bare) : Optional.of(Json.of(text));
            }
        };
    }

    /** Takes values with commas between them. */
    static Optional<JsonNode> parseList(FieldType type, String text) {
        List<Optional<JsonNode>> items = Stream.of(text.split(","))
                .filter(item -> !item.isBlank())
                .map(item -> parse(type, item.strip()))
                .toList();
        return items.contains(Optional.empty())
                ? Optional.empty()
                : Optional.of(
                        items.isEmpty()
                                ? Json.MISSING
                                : Json.array(items.stream()
                                        .map(Optional::orElseThrow)
                                        .toList()));
    }

    private static Optional<JsonNode> numberOf(String text) {
        try {
            // "1,5" is one and a half, while "1,500" could mean two things.
            double number = new BigDecimal(text.replaceFirst(",(?!\\d{3}$)", ".")).doubleValue();
            return Double.isFinite(number) ? Optional.of(Json.of(number)) : Optional.empty();
        } catch (NumberFormatException other) {
            return Optional.empty();
        }
    }

    private static Optional<Instant> instantOf(String text) {
        String iso = text.contains(":") ? text.replace(' ', 'T') : text + "T00:00";
        try {
            return Optional.of(
                    iso.matches(".*(Z|[+-]\\d\\d:\\d\\d)")
                            ? OffsetDateTime.parse(iso).toInstant()
                            : LocalDateTime.parse(iso)
                                    .atZone(ZoneId.systemDefault())
                                    .toInstant());
        } catch (DateTimeParseException other) {
            return Optional.empty();
        }
    }
}
