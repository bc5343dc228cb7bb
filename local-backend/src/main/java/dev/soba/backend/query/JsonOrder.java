package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Typed;
import java.util.Arrays;

/** Equality and order of values, as the database sees them. */
public final class JsonOrder {
    private JsonOrder() {}

    /** Numbers are equal by value, a date equals its text, and a pointer its id. */
    public static boolean same(JsonNode one, JsonNode other) {
        if (one.isContainerNode() && other.isContainerNode()) {
            return one.equals((left, right) -> same(left, right) ? 0 : 1, other);
        }
        JsonNode left = bare(one);
        JsonNode right = bare(other);
        return (left.isNumber() && right.isNumber()) ? compare(left, right) == 0 : left.equals(right);
    }

    static boolean isOrdered(JsonNode value) {
        return bare(value).isNumber() || bare(value).isTextual();
    }

    static boolean areComparable(JsonNode one, JsonNode other) {
        return isOrdered(one) && bare(one).getNodeType() == bare(other).getNodeType();
    }

    /** Empty values, then numbers and flags, then text by code point. */
    public static int compare(JsonNode one, JsonNode other) {
        JsonNode left = bare(one);
        JsonNode right = bare(other);
        int byRank = Integer.compare(rank(left), rank(right));
        if (byRank != 0 || rank(left) == 0) {
            return byRank;
        }
        if (rank(left) == 2) {
            return Arrays.compare(
                    text(left).codePoints().toArray(), text(right).codePoints().toArray());
        }
        return left.isIntegralNumber() && right.isIntegralNumber()
                ? left.bigIntegerValue().compareTo(right.bigIntegerValue())
                : Double.compare(left.asDouble() + 0.0, right.asDouble() + 0.0);
    }

    /** The text of a date or the id of a pointer, and any other value as it is. */
    public static JsonNode bare(JsonNode value) {
        return switch (Typed.kindOf(value)) {
            case "Date" -> value.path("iso");
            case "Pointer" -> value.path(Managed.ID);
            default -> value;
        };
    }

    private static int rank(JsonNode value) {
        if (value.isNull() || value.isMissingNode()) {
            return 0;
        }
        return value.isNumber() || value.isBoolean() ? 1 : 2;
    }

    private static String text(JsonNode value) {
        return value.isTextual() ? value.asText() : value.toString();
    }
}
