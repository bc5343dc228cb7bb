package dev.soba.backend.dump;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** MySQL 8.0.23, MariaDB 10.3, and later. */
final class MySql implements SqlDialect {
    private static final int CHARACTERS_IN_A_KEY = 700;

    @Override
    public String opening() {
        return "SET NAMES utf8mb4;\nSET SESSION sql_mode = 'STRICT_ALL_TABLES';\nSET foreign_key_checks = 0;\n";
    }

    @Override
    public String closing() {
        return "SET foreign_key_checks = 1;\n";
    }

    @Override
    public String quoted(String name) {
        return '`' + name.replace("`", "``") + '`';
    }

    @Override
    public String typeOf(Column column, BooleanSupplier hasLongNumbers) {
        return switch (column.type()) {
            case NUMBER -> hasLongNumbers.getAsBoolean() ? "DECIMAL(65, 30)" : "DOUBLE";
            case BOOLEAN -> "BOOLEAN";
            case DATE -> "DATETIME(3)";
            case OBJECT, ARRAY, GEO_POINT -> "JSON";
            case STRING, POINTER, RELATION, FILE -> isLongText(column) ? "LONGTEXT" : "VARCHAR(64)";
        };
    }

    private static boolean isLongText(Column column) {
        return column.type() == ColumnType.FILE
                || (column.type() == ColumnType.STRING && !column.name().equals(Managed.ID));
    }

    @Override
    public String text(String text) {
        return "'"
                + text.replace("\\", "\\\\")
                        .replace("'", "''")
                        .replace("\0", "\\0")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                        .replace("\032", "\\Z")
                + "'";
    }

    @Override
    public String date(String iso) {
        return text(iso.replace('T', ' ').replace("Z", ""));
    }

    /** Ids that differ only in case are different ids. */
    @Override
    public String tableOptions() {
        return " CHARACTER SET utf8mb4 COLLATE utf8mb4_bin";
    }

    /** An index takes only the start of a text, and ignores spaces at its end. So a hash keeps texts unique. */
    @Override
    public String index(SqlLayout.SqlTable table, String name, List<Column> columns, boolean unique) {
        List<Column> scalars =
                columns.stream().filter(column -> column.type().isScalar()).toList();
        if (unique && (scalars.size() < columns.size() || columns.stream().anyMatch(MySql::isLongText))) {
            String hashes = columns.stream()
                    .map(column -> "SHA2(%s, 256)".formatted(table.column(column.name())))
                    .collect(Collectors.joining(", "));
            return "ALTER TABLE %s ADD COLUMN %s BINARY(32) AS (UNHEX(SHA2(CONCAT(%s), 256))) STORED INVISIBLE, ADD UNIQUE (%2$s);"
                    .formatted(table.name(), name, hashes);
        }
        if (scalars.isEmpty()) {
            return "-- MySQL cannot index the JSON in %s.".formatted(table.list(columns));
        }
        String prefix = "(%d)".formatted(Math.min(191, CHARACTERS_IN_A_KEY / scalars.size()));
        return "CREATE %sINDEX %s ON %s (%s);"
                .formatted(
                        unique ? "UNIQUE " : "",
                        name,
                        table.name(),
                        scalars.stream()
                                .map(column -> table.column(column.name()) + (isLongText(column) ? prefix : ""))
                                .collect(Collectors.joining(", ")));
    }
}
