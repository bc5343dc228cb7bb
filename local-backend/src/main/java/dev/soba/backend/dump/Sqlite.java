package dev.soba.backend.dump;

import dev.soba.backend.schema.Column;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/** SQLite 3.23 and later. */
final class Sqlite implements SqlDialect {
    @Override
    public String opening() {
        return "PRAGMA foreign_keys = OFF;\nBEGIN;\n";
    }

    @Override
    public String closing() {
        return "COMMIT;\n";
    }

    @Override
    public String tableName(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith("sqlite_") ? "_" + name : name;
    }

    @Override
    public String typeOf(Column column, BooleanSupplier hasLongNumbers) {
        return switch (column.type()) {
            case NUMBER -> "NUMERIC";
            case BOOLEAN -> "INTEGER";
            default -> "TEXT";
        };
    }

    /** The shell drops a carriage return at the end of a line, and stops at a zero. */
    @Override
    public String text(String text) {
        return text.chars().anyMatch(character -> character < ' ' && character != '\t')
                ? "CAST(x'%s' AS TEXT)".formatted(HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8)))
                : "'" + text.replace("'", "''") + "'";
    }

    @Override
    public String index(SqlLayout.SqlTable table, String name, List<Column> columns, boolean unique) {
        return "CREATE %sINDEX %s ON %s (%s);"
                .formatted(unique ? "UNIQUE " : "", name, table.name(), table.list(columns));
    }

    @Override
    public boolean declaresReferencesInline() {
        return true;
    }
}
