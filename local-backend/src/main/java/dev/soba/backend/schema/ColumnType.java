package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What a column holds. */
public enum ColumnType {
    STRING("String", "text"),
    NUMBER("Number", "a number"),
    BOOLEAN("Boolean", "true or false"),
    DATE("Date", "a date"),
    OBJECT("Object", "an object"),
    ARRAY("Array", "an array"),
    POINTER("Pointer", "a pointer"),
    RELATION("Relation", "a relation"),
    FILE("File", "a file"),
    GEO_POINT("GeoPoint", "a position");

    private final String id;
    private final String description;

    ColumnType(String id, String description) {
        this.id = id;
        this.description = description;
    }

    public static ColumnType withId(String id) {
        return Arrays.stream(values())
                .filter(type -> type.id.equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> Reason.WRONG_TYPE.because("“%s” is not a type. Use one of %s."
                        .formatted(
                                id, Arrays.stream(values()).map(ColumnType::id).collect(Collectors.joining(", ")))));
    }

    /** The type of a value as a client writes it. It must not be null. */
    public static ColumnType of(JsonNode value) {
        return switch (value.getNodeType()) {
            case STRING -> STRING;
            case NUMBER -> NUMBER;
            case BOOLEAN -> BOOLEAN;
            case ARRAY -> ARRAY;
            default ->
                switch (Typed.kindOf(value)) {
                    case "Date" -> DATE;
                    case "Pointer", "Object" -> POINTER;
                    case "Relation" -> RELATION;
                    case "File" -> FILE;
                    case "GeoPoint" -> GEO_POINT;
                    default -> OBJECT;
                };
        };
    }

    /** The name in schemas, such as {@code GeoPoint}. */
    public String id() {
        return id;
    }

    public String description() {
        return description;
    }

    public boolean hasTarget() {
        return this == POINTER || this == RELATION;
    }

    /** Whether the stored value is one text, number or flag, which a database can compare and index. */
    public boolean isScalar() {
        return this != OBJECT && this != ARRAY && this != RELATION && this != GEO_POINT;
    }
}
