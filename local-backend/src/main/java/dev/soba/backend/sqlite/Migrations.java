package dev.soba.backend.sqlite;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.StoredSchema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The steps from an empty file to the current format. A file's {@code user_version} counts those that it has had. */
final class Migrations {
    private static final List<Consumer<Link>> STEPS = List.of(Migrations::listColumns, Migrations::describeTables);

    private Migrations() {}

    static void apply(Link link) {
        int version =
                link.query(new Sql("PRAGMA user_version"), row -> row.getInt(1)).get(0);
        if (version > STEPS.size()) {
            throw Reason.INVALID_REQUEST.because("It has format version %d and this Soba knows up to %d. Update Soba."
                    .formatted(version, STEPS.size()));
        }
        for (int step = version; step < STEPS.size(); step++) {
            STEPS.get(step).accept(link);
            link.execute("PRAGMA user_version = " + (step + 1));
        }
    }

    private static void listColumns(Link link) {
        link.execute("""
                CREATE TABLE soba_columns (
                    position INTEGER PRIMARY KEY, table_name TEXT NOT NULL, name TEXT NOT NULL, type TEXT NOT NULL)""");
    }

    /** Replaces the list of columns with whole descriptions, and adds relations and each record's ACL. */
    private static void describeTables(Link link) {
        link.execute("CREATE TABLE soba_schema (revision INTEGER NOT NULL, definition TEXT NOT NULL)");
        link.execute("INSERT INTO soba_schema VALUES (0, '{}')");
        link.execute("""
                CREATE TABLE soba_relations (
                    table_name TEXT, field TEXT, owner TEXT, target TEXT,
                    PRIMARY KEY (table_name, field, owner, target)) WITHOUT ROWID""");
        link.execute("CREATE INDEX soba_relations_by_target ON soba_relations (table_name, field, target)");
        Map<String, List<Column>> tables = new LinkedHashMap<>();
        link.forEach(
                new Sql("SELECT table_name, name, type FROM soba_columns ORDER BY position"),
                row -> tables.computeIfAbsent(row.getString(1), name -> new ArrayList<>())
                        .add(Column.of(row.getString(2), ColumnType.valueOf(row.getString(3)))));
        Schema schema = Schema.EMPTY;
        for (Map.Entry<String, List<Column>> old : tables.entrySet()) {
            Table table = withAcl(link, old.getKey(), old.getValue());
            new TableLayout(link, table).syncIndexes();
            schema = schema.with(table);
        }
        StoredSchema.save(link, schema);
        link.execute("DROP TABLE soba_columns");
    }

    /** A field that already had the ACL's name moves aside. */
    private static Table withAcl(Link link, String name, List<Column> columns) {
        List<Column> own = new ArrayList<>();
        for (Column column : columns) {
            if (column.name().equalsIgnoreCase(Managed.ACL) || column.name().equals(Typed.CLASS_NAME)) {
                String moved = column.name() + " field";
                link.execute(new Sql("ALTER TABLE ")
                        .name(Naming.table(name))
                        .add(" RENAME ")
                        .name(Naming.column(column.name()))
                        .add(" TO ")
                        .name(Naming.column(moved)));
                own.add(Column.of(moved, column.type()));
            } else if (!Managed.includes(column.name())) {
                own.add(column);
            }
        }
        link.execute(new Sql("ALTER TABLE ").name(Naming.table(name)).add(" ADD COLUMN ACL TEXT"));
        return new Table(name, own, List.of(), Optional.empty());
    }
}
