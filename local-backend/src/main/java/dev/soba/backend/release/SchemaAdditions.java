package dev.soba.backend.release;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.records.Tables;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Brings a database up to an export's schema, as far as that loses nothing. */
final class SchemaAdditions {
    private final Tables tables;
    private final List<String> warnings = new ArrayList<>();

    private SchemaAdditions(Tables tables) {
        this.tables = tables;
    }

    /** Gives a line for each thing that it had to leave as it was. */
    static List<String> apply(List<JsonNode> wanted, Tables tables) {
        SchemaAdditions additions = new SchemaAdditions(tables);
        wanted.stream().map(SchemaJson::read).forEach(additions::add);
        return additions.warnings.stream().distinct().toList();
    }

    /** The rules come with the fields, so that no field is ever there without the rule that hides it. */
    private void add(Table wanted) {
        tables.merge(Map.of(wanted.name(), present -> {
            Table next = present;
            for (Column column : wanted.columns()) {
                next = present.column(column.name()).isEmpty()
                        ? next.with(column.withUnique(false).withRequired(false))
                        : next;
            }
            return wanted.rules().map(next::with).orElse(next);
        }));
        // Each of these can be at odds with the records that there are.
        for (Column column : wanted.columns()) {
            attempt(wanted, "field", column.name(), present -> withSettings(present, column));
        }
        wanted.indexes().forEach(index -> attempt(wanted, "index", index.name(), present -> present.with(index)));
    }

    private static Table withSettings(Table table, Column wanted) {
        Column present = table.column(wanted.name()).orElse(wanted);
        if (!present.holdsSameAs(wanted)) {
            throw Reason.INVALID_SCHEMA.because("It is a %s here, and a %s in the export."
                    .formatted(present.type().id(), wanted.type().id()));
        }
        return table.with(wanted);
    }

    private void attempt(Table table, String kind, String name, UnaryOperator<Table> change) {
        try {
            Table present = tables.get(table.name());
            if (!change.apply(present).equals(present)) {
                tables.change(table.name(), change);
            }
        } catch (RefusedException refusal) {
            warnings.add(
                    "The %s “%s” of “%s” stays as it is. %s".formatted(kind, name, table.name(), refusal.getMessage()));
        }
    }
}
