package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.Collectors;

/** How a filter compares a field with an operand. */
public enum Operator {
    EQUAL_TO("equalTo", Operand.ANY),
    NOT_EQUAL_TO("notEqualTo", Operand.ANY),
    LESS_THAN("lessThan", Operand.ORDERED),
    LESS_THAN_OR_EQUAL_TO("lessThanOrEqualTo", Operand.ORDERED),
    GREATER_THAN("greaterThan", Operand.ORDERED),
    GREATER_THAN_OR_EQUAL_TO("greaterThanOrEqualTo", Operand.ORDERED),
    CONTAINED_IN("containedIn", Operand.LIST),
    NOT_CONTAINED_IN("notContainedIn", Operand.LIST),
    EXISTS("exists", Operand.FLAG),
    CONTAINS("contains", Operand.TEXT),
    STARTS_WITH("startsWith", Operand.TEXT),
    ENDS_WITH("endsWith", Operand.TEXT);

    private enum Operand {
        ANY,
        ORDERED,
        LIST,
        FLAG,
        TEXT
    }

    private final String id;
    private final Operand operand;

    Operator(String id, Operand operand) {
        this.id = id;
        this.operand = operand;
    }

    public static Operator withId(String id) {
        return Arrays.stream(values())
                .filter(operator -> operator.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new RefusedException("“%s” is not an operator. Use one of %s."
                        .formatted(
                                id,
                                Arrays.stream(values()).map(known -> known.id).collect(Collectors.joining(", ")))));
    }

    void check(String field, JsonNode value) {
        switch (operand) {
            case ANY -> {}
            case ORDERED -> require(field, value.isNumber() || value.isTextual(), "a number or text");
            case LIST -> require(field, value.isArray(), "an array");
            case FLAG -> require(field, value.isBoolean(), "true or false");
            case TEXT -> require(field, value.isTextual(), "text");
        }
    }

    private void require(String field, boolean fits, String expected) {
        if (!fits) {
            throw new RefusedException("“%s” on the field “%s” needs %s.".formatted(id, field, expected));
        }
    }
}
