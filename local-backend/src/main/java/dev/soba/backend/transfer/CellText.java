package dev.soba.backend.transfer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.StoredValues;
import dev.soba.backend.spelling.Conventions;
import dev.soba.backend.spelling.DateOrder;
import dev.soba.backend.spelling.DecimalMark;
import dev.soba.backend.spelling.Words;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A stored value as the text of a spreadsheet's cell, and back. */
public final class CellText {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final Pattern ORNAMENT = Pattern.compile("^\\+|[\\s\\u00a0]?\\p{Sc}[\\s\\u00a0]?|^(-?)0+(?=\\d+$)");
    private static final Pattern POSITION =
            Pattern.compile("\\(?(-?\\d+(?:\\.\\d+)?) *[,; ] *(-?\\d+(?:\\.\\d+)?)\\)?");
    private static final Pattern LONG = Pattern.compile("-?\\d{1,19}");

    private CellText() {}

    /** The value of a relation is the array of its ids. */
    public static String write(Column column, JsonNode value) {
        if (column.type() == ColumnType.GEO_POINT && GeoPoint.isOne(value)) {
            return write(value.path("latitude")) + ", " + write(value.path("longitude"));
        }
        return write(value);
    }

    public static String write(JsonNode value) {
        if (value.isDouble()) {
            BigDecimal number = new BigDecimal(NumberOutput.toString(value.doubleValue(), true)).stripTrailingZeros();
            return Math.abs(number.scale()) > 20 ? number.toString() : number.toPlainString();
        }
        return value.isContainerNode() ? value.toString() : value.asText("");
    }

    /** Reads what somebody typed or pasted into one cell, or refuses it with the reason. An empty text is null. */
    public static JsonNode read(Column column, String text) {
        return read(
                column,
                text,
                text.contains(",") ? Conventions.UNSETTLED : Conventions.UNSETTLED.with(DecimalMark.POINT));
    }

    public static JsonNode read(Column column, String cell, Conventions conventions) {
        if (column.type() == ColumnType.STRING) {
            return cell.isEmpty() ? NullNode.getInstance() : TextNode.valueOf(cell);
        }
        String text = stripped(cell);
        if (Words.meansNothing(text)) {
            return NullNode.getInstance();
        }
        return switch (column.type()) {
            case NUMBER -> number(text, conventions);
            case DATE -> date(text, conventions);
            case BOOLEAN -> BooleanNode.valueOf(flag(text));
            case OBJECT, ARRAY ->
                StoredValues.of(
                        column,
                        json(text)
                                .orElseThrow(() -> unfit(
                                        text,
                                        column.type() == ColumnType.ARRAY
                                                ? "an array in JSON, such as [\"a\", 1]"
                                                : "an object in JSON, such as {\"a\": 1}")));
            case GEO_POINT -> StoredValues.of(column, json(text).orElseGet(() -> position(text)));
            case RELATION -> ids(column, json(text).orElseGet(() -> list(text)));
            case STRING, POINTER, FILE -> StoredValues.of(column, json(text).orElseGet(() -> TextNode.valueOf(text)));
        };
    }

    public static String stripped(String cell) {
        return cell.replace('\u00a0', ' ').strip();
    }

    private static JsonNode number(String text, Conventions conventions) {
        return either(text, conventions.decimalMark(), DecimalMark.values(), mark -> mark.read(text), "1234.5")
                .or(() -> {
                    String bare = ORNAMENT.matcher(text).replaceAll("$1");
                    return either(
                            text, conventions.decimalMark(), DecimalMark.values(), mark -> mark.read(bare), "1234.5");
                })
                .or(() -> Optional.of(text)
                        .filter(LONG.asMatchPredicate())
                        .map(BigInteger::new)
                        .filter(whole -> whole.bitLength() < Long.SIZE)
                        .map(whole -> StoredValues.number(whole.longValue())))
                .orElseThrow(() -> unfit(text, "a number"));
    }

    private static JsonNode date(String text, Conventions conventions) {
        Optional<DateOrder> settled =
                conventions.dateOrder().isEmpty() && (DateOrder.isIsoDay(text) || DateOrder.isDotted(text))
                        ? Optional.of(DateOrder.DAY_FIRST)
                        : conventions.dateOrder();
        return either(text, settled, DateOrder.values(), order -> order.read(text, conventions.zone()), "2026-03-31")
                .orElseThrow(() -> unfit(text, "a date, such as 2026-03-31 or 2026-03-31 14:30"));
    }

    private static <T> Optional<JsonNode> either(
            String text, Optional<T> settled, T[] ways, Function<T, Optional<JsonNode>> read, String clearExample) {
        if (settled.isPresent()) {
            return read.apply(settled.get());
        }
        Optional<JsonNode> one = read.apply(ways[0]);
        Optional<JsonNode> other = read.apply(ways[1]);
        if (one.isPresent() && other.isPresent() && !one.equals(other)) {
            throw Reason.INVALID_VALUE.because("“%s” can mean %.10s or %.10s. Write it like %s."
                    .formatted(text, write(one.get()), write(other.get()), clearExample));
        }
        return one.or(() -> other);
    }

    private static boolean flag(String text) {
        return switch (text) {
            case "1", "x", "X" -> true;
            case "0" -> false;
            default -> Words.yesOrNo(text).orElseThrow(() -> unfit(text, "yes or no"));
        };
    }

    /** The object or array that a text spells, if it does. */
    public static Optional<JsonNode> json(String text) {
        if (!text.startsWith("{") && !text.startsWith("[")) {
            return Optional.empty();
        }
        try {
            return Optional.of(JSON.readTree(text));
        } catch (JsonProcessingException notJson) {
            return Optional.empty();
        }
    }

    private static JsonNode position(String text) {
        Matcher parts = POSITION.matcher(text);
        if (!parts.matches()) {
            throw unfit(text, "a latitude and a longitude, such as 52.52, 13.405");
        }
        return new GeoPoint(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2))).toJson();
    }

    private static JsonNode list(String text) {
        ArrayNode items = JSON.createArrayNode();
        Arrays.stream(text.split("[,;]", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .forEach(items::add);
        return items;
    }

    public static JsonNode ids(Column relation, JsonNode targets) {
        if (!targets.isArray()) {
            throw unfit(targets.toString(), "a list of ids");
        }
        return JSON.createArrayNode()
                .addAll(targets.valueStream()
                        .map(target -> StoredValues.of(relation, target))
                        .toList());
    }

    private static RefusedException unfit(String text, String expected) {
        return Reason.WRONG_TYPE.because("“%.60s” is not %s.".formatted(text, expected));
    }
}
