package dev.soba.backend.dump;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Column;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;

/** PostgreSQL 12 and later. */
final class Postgres implements SqlDialect {
    @Override
    public String opening() {
        return "SET client_encoding = 'UTF8';\nBEGIN;\n";
    }

    @Override
    public String closing() {
        return "COMMIT;\n";
    }

    @Override
    public Set<String> reservedColumns() {
        return Set.of("tableoid", "xmin", "cmin", "xmax", "cmax", "ctid");
    }

    /** The catalogue's own tables would be found first. */
    @Override
    public String tableName(String name) {
        return name.startsWith("pg_") ? "_" + name : name;
    }

    @Override
    public String typeOf(Column column, BooleanSupplier hasLongNumbers) {
        return switch (column.type()) {
            case NUMBER -> "numeric";
            case BOOLEAN -> "boolean";
            case DATE -> "timestamptz";
            case OBJECT, ARRAY, GEO_POINT -> "jsonb";
            case STRING, POINTER, RELATION, FILE -> "text";
        };
    }

    @Override
    public String text(String text) {
        if (text.indexOf(0) >= 0) {
            throw zeroCharacter();
        }
        String escaped = text.replace("\\", "\\\\").replace("\r", "\\r").replace("\n", "\\n");
        return (escaped.equals(text) ? "'" : "E'") + escaped.replace("'", "''") + "'";
    }

    @Override
    public String json(JsonNode value) {
        String json = value.toString();
        if (json.replace("\\\\", "").contains("\\u0000")) {
            throw zeroCharacter();
        }
        return text(json);
    }

    private static RefusedException zeroCharacter() {
        return Reason.INVALID_VALUE.because("PostgreSQL cannot store a text with the character U+0000.");
    }

    @Override
    public String index(SqlLayout.SqlTable table, String name, List<Column> columns, boolean unique) {
        return "CREATE %sINDEX ON %s (%s);".formatted(unique ? "UNIQUE " : "", table.name(), table.list(columns));
    }

    @Override
    public String uncheckedReference() {
        return " NOT VALID";
    }
}
