package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;

/** What a column holds. Any column may also be empty. */
public enum ColumnType {
    STRING("text"),
    NUMBER("a number"),
    BOOLEAN("true or false"),
    OBJECT("an object"),
    ARRAY("an array");

    private final String description;

    ColumnType(String description) {
        this.description = description;
    }

    /** The type of a value that is not null. */
    static ColumnType of(JsonNode value) {
        return switch (value.getNodeType()) {
            case STRING -> STRING;
            case NUMBER -> NUMBER;
            case BOOLEAN -> BOOLEAN;
            case OBJECT -> OBJECT;
            case ARRAY -> ARRAY;
            default -> throw new IllegalArgumentException(value.getNodeType() + " has no column type");
        };
    }

    /** Refuses a value that a field of this type cannot hold. */
    public void check(String field, JsonNode value) {
        if (!value.isNull() && of(value) != this) {
            throw new RefusedException("The field “%s” holds %s, but the value is %s."
                    .formatted(field, description, of(value).description));
        }
        if (value.isNumber() && !Double.isFinite(value.doubleValue())) {
            throw new RefusedException("The number for the field “%s” is too large.".formatted(field));
        }
    }
}
