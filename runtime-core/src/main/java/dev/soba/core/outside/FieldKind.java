package dev.soba.core.outside;

import java.util.Arrays;
import java.util.Locale;

/** The type of a field, in the same words for every service. */
public enum FieldKind {
    STRING("String"),
    TEXT("String"),
    EMAIL("String"),
    URL("String"),
    PASSWORD("String"),
    ENUM("String"),
    UUID("String"),
    TIME("String"),
    NUMBER("Number"),
    INTEGER("Number"),
    FLOAT("Number"),
    BOOLEAN("Boolean"),
    DATE("Date"),
    DATETIME("Date"),
    JSON("Object"),
    ARRAY("Array"),
    FILE("File"),
    IMAGE("File"),
    GEOPOINT("GeoPoint"),
    /** Holds the key of one record. */
    RELATION_ONE("Pointer"),
    RELATION_MANY("Relation"),
    UNKNOWN("");

    private final String columnType;

    FieldKind(String columnType) {
        this.columnType = columnType;
    }

    public static FieldKind named(String id) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equals(id))
                .findFirst()
                .orElse(UNKNOWN);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The type that the local backend has for such values, by which ports and filters go. */
    public String columnType() {
        return columnType;
    }

    boolean isSearched() {
        return this == STRING || this == TEXT || this == EMAIL || this == URL;
    }
}
