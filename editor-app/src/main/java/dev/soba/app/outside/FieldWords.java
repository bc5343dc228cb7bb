package dev.soba.app.outside;

import dev.soba.core.outside.FieldKind;
import dev.soba.core.outside.OutsideField;
import java.util.List;
import java.util.stream.Stream;

/** Describes a field as a designer would. */
final class FieldWords {
    private FieldWords() {}

    static String nameOf(FieldKind kind) {
        return switch (kind) {
            case STRING -> "Text";
            case TEXT -> "Long text";
            case ENUM -> "Choice";
            case INTEGER -> "Whole number";
            case FLOAT -> "Decimal number";
            case DATETIME -> "Date and time";
            case ARRAY -> "List";
            case GEOPOINT -> "Place";
            case RELATION_ONE -> "One record";
            case RELATION_MANY -> "Many records";
            case URL, UUID, JSON -> kind.name();
            default -> kind.name().charAt(0) + kind.id().substring(1);
        };
    }

    static String typeOf(OutsideField field) {
        return nameOf(field.kind())
                + field.relationTarget().map(target -> " of " + target).orElse("")
                + (field.enumValues().isEmpty() ? "" : " of " + String.join(", ", field.enumValues()));
    }

    static List<String> traitsOf(OutsideField field) {
        return Stream.of(
                        field.isRequired() ? "required" : "",
                        field.isUnique() ? "unique" : "",
                        field.isReadOnly() ? "read-only" : "")
                .filter(trait -> !trait.isEmpty())
                .toList();
    }

    static String inFull(OutsideField field) {
        List<String> traits = traitsOf(field);
        return typeOf(field) + (traits.isEmpty() ? "" : " (" + String.join(", ", traits) + ")");
    }
}
