package dev.soba.app.rules;

import static dev.soba.app.rules.Operator.AT_LEAST;
import static dev.soba.app.rules.Operator.AT_MOST;
import static dev.soba.app.rules.Operator.CONTAINS;
import static dev.soba.app.rules.Operator.ENDS_WITH;
import static dev.soba.app.rules.Operator.EQUAL;
import static dev.soba.app.rules.Operator.EXISTS;
import static dev.soba.app.rules.Operator.GREATER;
import static dev.soba.app.rules.Operator.LESS;
import static dev.soba.app.rules.Operator.MISSING;
import static dev.soba.app.rules.Operator.NONE_OF;
import static dev.soba.app.rules.Operator.NOT_EQUAL;
import static dev.soba.app.rules.Operator.ONE_OF;
import static dev.soba.app.rules.Operator.POINTS_TO;
import static dev.soba.app.rules.Operator.STARTS_WITH;

import java.util.List;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What a field holds, as far as rules care. */
public enum FieldType {
    TEXT,
    NUMBER,
    BOOLEAN,
    DATE,
    POINTER,
    /** A file, a place or an object, which is either there or not. */
    OPAQUE,
    /** A list, or a field that the schema does not have yet. */
    ANY;

    /** The type for a name of the Parse protocol, such as "String". */
    public static FieldType fromSchema(String name) {
        return switch (name) {
            case "String" -> TEXT;
            case "Number" -> NUMBER;
            case "Boolean" -> BOOLEAN;
            case "Date" -> DATE;
            case "Pointer" -> POINTER;
            case "File", "GeoPoint", "Object" -> OPAQUE;
            default -> ANY;
        };
    }

    /** The likeliest comes first. */
    List<Operator> operators() {
        return switch (this) {
            case TEXT, ANY ->
                List.of(
                        EQUAL,
                        NOT_EQUAL,
                        CONTAINS,
                        STARTS_WITH,
                        ENDS_WITH,
                        ONE_OF,
                        NONE_OF,
                        GREATER,
                        AT_LEAST,
                        LESS,
                        AT_MOST,
                        EXISTS,
                        MISSING);
            case NUMBER ->
                List.of(EQUAL, NOT_EQUAL, GREATER, AT_LEAST, LESS, AT_MOST, ONE_OF, NONE_OF, EXISTS, MISSING);
            case BOOLEAN -> List.of(EQUAL, NOT_EQUAL, EXISTS, MISSING);
            case DATE -> List.of(GREATER, AT_LEAST, LESS, AT_MOST, EQUAL, NOT_EQUAL, EXISTS, MISSING);
            case POINTER -> List.of(POINTS_TO, EXISTS, MISSING);
            case OPAQUE -> List.of(EXISTS, MISSING);
        };
    }

    boolean isSortable() {
        return this != POINTER && this != OPAQUE;
    }

    Ikon icon() {
        return switch (this) {
            case TEXT -> Feather.TYPE;
            case NUMBER -> Feather.HASH;
            case BOOLEAN -> Feather.TOGGLE_LEFT;
            case DATE -> Feather.CALENDAR;
            case POINTER -> Feather.ARROW_UP_RIGHT;
            case OPAQUE -> Feather.BOX;
            case ANY -> Feather.CIRCLE;
        };
    }
}
