package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;

/**
 * Brings what a client sends to the one form that is stored: a date is ISO text, a pointer is an id, a file is its name,
 * and a whole number is an integer.
 */
public final class StoredValues {
    private static final double LARGEST_EXACT_DOUBLE = 0x1p53;

    private StoredValues() {}

    /** Refuses a value that the column cannot hold. Null stays null. */
    public static JsonNode of(Column column, JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return NullNode.getInstance();
        }
        ColumnType given = ColumnType.of(value);
        if (!fits(column.type(), given)) {
            throw Reason.WRONG_TYPE.because("The field “%s” holds %s, but the value is %s."
                    .formatted(column.name(), column.type().description(), given.description()));
        }
        return switch (column.type()) {
            case STRING, BOOLEAN -> value;
            case OBJECT, ARRAY -> withFiniteNumbers(column, value);
            case NUMBER -> number(withFiniteNumbers(column, value));
            case DATE -> date(column, value.isTextual() ? value : value.path("iso"));
            case POINTER, RELATION -> id(column, value);
            case FILE -> text(column, value.isTextual() ? value : value.path("name"), "the name of an uploaded file");
            case GEO_POINT -> position(column, value);
        };
    }

    private static boolean fits(ColumnType column, ColumnType given) {
        return switch (column) {
            case DATE, POINTER, FILE -> given == column || given == ColumnType.STRING;
            case RELATION -> given == ColumnType.POINTER || given == ColumnType.STRING;
            case GEO_POINT -> given == column || given == ColumnType.OBJECT;
            default -> given == column;
        };
    }

    public static JsonNode number(double number) {
        boolean whole = Math.abs(number) <= LARGEST_EXACT_DOUBLE && number == Math.rint(number);
        return whole ? number((long) number) : DoubleNode.valueOf(number);
    }

    public static JsonNode number(long number) {
        return number == (int) number ? IntNode.valueOf((int) number) : LongNode.valueOf(number);
    }

    private static JsonNode number(JsonNode value) {
        return value.isIntegralNumber() && value.canConvertToLong()
                ? number(value.longValue())
                : number(value.doubleValue());
    }

    private static JsonNode withFiniteNumbers(Column column, JsonNode value) {
        if (value.isNumber() && !Double.isFinite(value.doubleValue())) {
            throw Reason.INVALID_VALUE.because("A number for the field “%s” is too large.".formatted(column.name()));
        }
        value.forEach(part -> withFiniteNumbers(column, part));
        return value;
    }

    private static JsonNode date(Column column, JsonNode iso) {
        return TextNode.valueOf(Times.format(Times.parse(iso.asText())
                .orElseThrow(() -> Reason.WRONG_TYPE.because(
                        "The field “%s” holds a date such as 2026-03-01T12:00:00Z, but the value is “%.40s”."
                                .formatted(column.name(), iso.asText())))));
    }

    private static JsonNode id(Column column, JsonNode pointer) {
        String table = pointer.path(Typed.CLASS_NAME).asText(column.target());
        if (!table.equals(column.target())) {
            throw Reason.WRONG_TYPE.because("The field “%s” points to the table “%s”, but the value points to “%s”."
                    .formatted(column.name(), column.target(), table));
        }
        return text(column, pointer.isTextual() ? pointer : pointer.path(Managed.ID), "the id of a record");
    }

    private static JsonNode text(Column column, JsonNode value, String expected) {
        if (!value.isTextual() || value.asText().isEmpty()) {
            throw Reason.WRONG_TYPE.because("The field “%s” needs %s.".formatted(column.name(), expected));
        }
        return value;
    }

    private static JsonNode position(Column column, JsonNode value) {
        try {
            return GeoPoint.of(value).toJson();
        } catch (RefusedException refusal) {
            throw refusal.at("The field “%s”".formatted(column.name()));
        }
    }
}
