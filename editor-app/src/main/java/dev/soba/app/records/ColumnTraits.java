package dev.soba.app.records;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.stream.Stream;

/** What the browser makes of each kind of column. */
final class ColumnTraits {
    private static final List<String> TITLE_FIELDS = List.of("name", "title", "username", "label");

    private ColumnTraits() {}

    /** The table's own columns come first, because they are what people look for. */
    static List<Column> inNaturalOrder(Table table) {
        return Stream.concat(table.columns().stream(), Managed.COLUMNS.stream()).toList();
    }

    static boolean isEditable(Column column) {
        return !Managed.includes(column.name()) || column.name().equals(Managed.ACL);
    }

    static boolean isSortable(Column column) {
        return column.type().isScalar();
    }

    /** The field whose text stands for a record elsewhere. */
    static String titleField(Table table) {
        List<String> texts = textFields(table);
        return TITLE_FIELDS.stream()
                .flatMap(wanted -> texts.stream().filter(wanted::equalsIgnoreCase))
                .findFirst()
                .orElse(texts.isEmpty() ? Managed.ID : texts.get(0));
    }

    static List<String> textFields(Table table) {
        return table.columns().stream()
                .filter(column -> column.type() == ColumnType.STRING)
                .map(Column::name)
                .toList();
    }

    static double naturalWidth(Column column) {
        double forValues = switch (column.type()) {
            case BOOLEAN, NUMBER -> 100;
            case STRING -> column.name().equals(Managed.ID) ? 120 : 190;
            case DATE, POINTER, GEO_POINT -> 165;
            case OBJECT, ARRAY, FILE -> 180;
            case RELATION -> 220;
        };
        return Math.max(forValues, Math.min(260, 56 + 8.0 * column.name().length()));
    }

    static String describe(Column column) {
        return column.type().id()
                + (column.type().hasTarget() ? " to " + column.target() : "")
                + (column.required() ? ", required" : "")
                + (column.unique() ? ", unique" : "")
                + (isEditable(column) ? "" : ", set by the backend");
    }
}
