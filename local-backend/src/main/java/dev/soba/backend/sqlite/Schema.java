package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.store.ColumnType;
import dev.soba.backend.store.ManagedFields;
import dev.soba.backend.store.RefusedException;
import dev.soba.backend.store.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The layout of the database file: a real table for each of the user's, and one that lists their columns' types. */
final class Schema {
    /** Numbers the rows in the order of their creation. No field's name starts with "_". */
    static final String SEQUENCE = "_sequence";

    /** Step n takes a file from format version n to n + 1. Add steps; never change one. */
    private static final List<String> MIGRATIONS = List.of("""
            CREATE TABLE soba_columns (
                position INTEGER PRIMARY KEY, table_name TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL)""");

    private record Column(String table, String name, ColumnType type) {}

    private Schema() {}

    /** Brings the file to the current format and returns its tables by name. */
    static Map<String, Table> load(Connection connection) throws SQLException {
        migrate(connection);
        Map<String, Map<String, ColumnType>> columns = new HashMap<>();
        new Sql("SELECT table_name, name, type FROM soba_columns ORDER BY position")
                .query(
                        connection,
                        row -> new Column(row.getString(1), row.getString(2), ColumnType.valueOf(row.getString(3))))
                .forEach(column -> columns.computeIfAbsent(column.table(), name -> new LinkedHashMap<>())
                        .put(column.name(), column.type()));
        Map<String, Table> tables = new HashMap<>();
        columns.forEach((name, types) -> tables.put(name, new Table(name, types)));
        return tables;
    }

    private static void migrate(Connection connection) throws SQLException {
        int version = new Sql("PRAGMA user_version")
                .query(connection, row -> row.getInt(1))
                .get(0);
        if (version > MIGRATIONS.size()) {
            throw new RefusedException("It has format version %d and this Soba knows up to %d. Update Soba."
                    .formatted(version, MIGRATIONS.size()));
        }
        for (int step = version; step < MIGRATIONS.size(); step++) {
            new Sql(MIGRATIONS.get(step)).execute(connection);
            new Sql("PRAGMA user_version = " + (step + 1)).execute(connection);
        }
    }

    static void create(Connection connection, Table table) throws SQLException {
        new Sql("CREATE TABLE ")
                .table(table.name())
                .add(" (" + SEQUENCE + " INTEGER PRIMARY KEY)")
                .execute(connection);
        addColumns(connection, new Table(table.name(), Map.of()), table);
        new Sql("CREATE UNIQUE INDEX ")
                .name("id_" + table.name())
                .add(" ON ")
                .table(table.name())
                .add(" (" + ManagedFields.ID + ")")
                .execute(connection);
    }

    static void addColumns(Connection connection, Table before, Table after) throws SQLException {
        for (Map.Entry<String, ColumnType> column : after.columns().entrySet()) {
            if (!before.columns().containsKey(column.getKey())) {
                addColumn(connection, new Column(after.name(), column.getKey(), column.getValue()));
            }
        }
    }

    private static void addColumn(Connection connection, Column column) throws SQLException {
        new Sql("ALTER TABLE ")
                .table(column.table())
                .add(" ADD COLUMN ")
                .column(column.name())
                .add(" " + SqlValues.declarationOf(column.type()))
                .execute(connection);
        Sql insert = new Sql("INSERT INTO soba_columns (table_name, name, type) VALUES (");
        List<String> values =
                List.of(column.table(), column.name(), column.type().name());
        insert.join(", ", values, value -> insert.value(TextNode.valueOf(value)))
                .add(")")
                .execute(connection);
    }
}
