package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.GeoPoint;
import java.util.Arrays;
import java.util.Optional;

/** How a filter compares a field with an operand. */
public enum Operator {
    EQUAL_TO(Operand.VALUE, "equalTo", "$eq", "pointsTo"),
    NOT_EQUAL_TO(Operand.VALUE, "notEqualTo", "$ne"),
    LESS_THAN(Operand.ORDERED, "lessThan", "$lt"),
    LESS_THAN_OR_EQUAL_TO(Operand.ORDERED, "lessThanOrEqualTo", "$lte"),
    GREATER_THAN(Operand.ORDERED, "greaterThan", "$gt"),
    GREATER_THAN_OR_EQUAL_TO(Operand.ORDERED, "greaterThanOrEqualTo", "$gte"),
    CONTAINED_IN(Operand.LIST, "containedIn", "$in"),
    NOT_CONTAINED_IN(Operand.LIST, "notContainedIn", "$nin"),
    CONTAINS_ALL(Operand.LIST, "containsAll", "$all"),
    CONTAINED_BY(Operand.LIST, "containedBy", "$containedBy"),
    EXISTS(Operand.FLAG, "exists", "$exists"),
    CONTAINS(Operand.TEXT, "contains"),
    STARTS_WITH(Operand.TEXT, "startsWith"),
    ENDS_WITH(Operand.TEXT, "endsWith"),
    REGEX(Operand.TEXT, "regex", "$regex", "matchesRegex"),
    HAS_WORDS(Operand.TEXT, "text", "$text"),
    /** The operand is a position with an optional {@code radians}. Without another order, the nearest come first. */
    NEAR(Operand.POSITION, "nearSphere", "$nearSphere"),
    WITHIN_CIRCLE(Operand.POSITION, "withinCircle", "$centerSphere"),
    WITHIN_BOX(Operand.CORNERS, "withinBox", "$box"),
    WITHIN_POLYGON(Operand.CORNERS, "withinPolygon", "$polygon");

    /** The kinds of operand. */
    public enum Operand {
        VALUE,
        ORDERED,
        LIST,
        FLAG,
        TEXT,
        POSITION,
        CORNERS
    }

    private final Operand operand;
    private final String id;
    private final String aliases;

    Operator(Operand operand, String id, String... aliases) {
        this.operand = operand;
        this.id = id;
        this.aliases = " " + id + " " + String.join(" ", aliases) + " ";
    }

    static Optional<Operator> named(String name) {
        String word = " " + name + " ";
        return name.isEmpty() || name.contains(" ")
                ? Optional.empty()
                : Arrays.stream(values())
                        .filter(known -> known.aliases.contains(word))
                        .findFirst();
    }

    public String id() {
        return id;
    }

    public Operand operand() {
        return operand;
    }

    void check(String field, JsonNode value) {
        switch (operand) {
            case VALUE -> {}
            case ORDERED -> require(field, JsonOrder.isOrdered(value), "a number, text or date");
            case LIST -> require(field, value.isArray(), "an array");
            case FLAG -> require(field, value.isBoolean(), "true or false");
            case TEXT -> require(field, value.isTextual(), "text");
            case POSITION -> require(field, GeoPoint.isOne(value), "a position");
            case CORNERS ->
                require(
                        field,
                        value.isArray()
                                && (this == WITHIN_BOX ? value.size() == 2 : value.size() >= 3)
                                && value.valueStream().allMatch(GeoPoint::isOne),
                        this == WITHIN_BOX ? "two positions" : "three or more positions");
        }
    }

    private void require(String field, boolean fits, String expected) {
        if (!fits) {
            throw Reason.INVALID_QUERY.because("“%s” on the field “%s” needs %s.".formatted(id, field, expected));
        }
    }
}
