package dev.soba.backend.outside;

import dev.soba.core.outside.OutsideField;
import dev.soba.core.outside.OutsideSchema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The fields of a table, each in a few words. */
final class Outline {
    private Outline() {}

    static List<String> of(OutsideSchema schema, String table) {
        return schema.table(table).orElseThrow().fields().stream()
                .map(Outline::of)
                .toList();
    }

    private static String of(OutsideField field) {
        List<String> words = new ArrayList<>(List.of(field.name(), field.kind().id()));
        Stream.of("required", "unique", "readOnly").filter(field.fields()::has).forEach(words::add);
        field.relationTarget().ifPresent(words::add);
        if (!field.enumValues().isEmpty()) {
            words.add(field.enumValues().toString());
        }
        return String.join(" ", words);
    }
}
