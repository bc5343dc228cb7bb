package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** What differs between the SQL of databases. */
interface SqlDialect {
    String opening();

    String closing();

    default String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    default String tableName(String name) {
        return name;
    }

    default Set<String> reservedColumns() {
        return Set.of();
    }

    /** Also says whether the column has whole numbers that a double would round. */
    String typeOf(Column column, BooleanSupplier hasLongNumbers);

    String text(String text);

    default String date(String iso) {
        return text(iso);
    }

    default String tableOptions() {
        return "";
    }

    String index(SqlLayout.SqlTable table, String name, List<Column> columns, boolean unique);

    /** Whether a reference is declared with its column, as it cannot be added later. */
    default boolean declaresReferencesInline() {
        return false;
    }

    /** What keeps the database from checking the rows that exist, as a pointer may outlive its record. */
    default String uncheckedReference() {
        return "";
    }

    default String literal(Column column, JsonNode value) {
        if (value.isTextual()) {
            return column.type() == ColumnType.DATE ? date(value.asText()) : text(value.asText());
        }
        return value.isContainerNode() ? json(value) : value.toString().toUpperCase(Locale.ROOT);
    }

    default String json(JsonNode value) {
        return text(value.toString());
    }
}
