package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.refusal.Reason;

/**
 * A field of a table.
 *
 * @param target the table that a pointer or relation leads to, else empty
 * @param defaultValue what a new record gets, in its stored form; a null node for none
 */
public record Column(
        String name, ColumnType type, String target, boolean required, boolean unique, JsonNode defaultValue) {

    public Column {
        if (type.hasTarget() && target.isEmpty()) {
            throw Reason.INVALID_SCHEMA.because("The field “%s” needs the table that it leads to.".formatted(name));
        }
        if (unique && !type.isScalar()) {
            throw Reason.INVALID_SCHEMA.because(
                    "The field “%s” holds %s, so it cannot be unique.".formatted(name, type.description()));
        }
        if (type == ColumnType.RELATION && (required || !defaultValue.isNull())) {
            throw Reason.INVALID_SCHEMA.because(
                    "The field “%s” is a relation, so it cannot be required or have a default.".formatted(name));
        }
        target = type.hasTarget() ? target : "";
    }

    public static Column of(String name, ColumnType type) {
        return of(name, type, "");
    }

    public static Column of(String name, ColumnType type, String target) {
        return new Column(name, type, target, false, false, NullNode.getInstance());
    }

    /** The column that a first value asks for. */
    public static Column forValue(String name, JsonNode value) {
        ColumnType type = ColumnType.of(value);
        return of(name, type, value.path(Typed.CLASS_NAME).asText(""));
    }

    public Column withName(String value) {
        return new Column(value, type, target, required, unique, defaultValue);
    }

    Column withTableRenamed(String from, String to) {
        return new Column(
                name,
                type,
                target.equals(from) ? to : target,
                required,
                unique,
                Typed.withTableRenamed(defaultValue, from, to));
    }

    public Column withRequired(boolean value) {
        return new Column(name, type, target, value, unique, defaultValue);
    }

    public Column withUnique(boolean value) {
        return new Column(name, type, target, required, value, defaultValue);
    }

    public Column withDefault(JsonNode value) {
        return new Column(name, type, target, required, unique, StoredValues.of(this, value));
    }

    /** Whether the column has an index that nobody asked for. */
    public boolean isIndexed() {
        return unique || type == ColumnType.POINTER;
    }

    /** Whether the other column can hold this one's values as they are. */
    public boolean holdsSameAs(Column other) {
        return type == other.type && target.equals(other.target);
    }
}
