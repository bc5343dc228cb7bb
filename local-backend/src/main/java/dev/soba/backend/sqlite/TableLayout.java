package dev.soba.backend.sqlite;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Relations;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.store.Load;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Gives a table in the file the shape that its description asks for. */
record TableLayout(Link link, Table table) {
    private record Key(List<String> columns, boolean unique) {
        static Key of(List<String> fields, boolean unique) {
            return new Key(fields.stream().map(Naming::column).toList(), unique);
        }
    }

    void create() {
        Sql sql = new Sql("CREATE TABLE ")
                .name(Naming.table(table.name()))
                .add(" (" + Sql.SEQUENCE + " INTEGER PRIMARY KEY");
        Rows.storedColumns(table).forEach(column -> declare(sql.add(", "), column));
        link.execute(sql.add(")"));
        syncIndexes();
    }

    void alterFrom(Table before) {
        dropUnwantedIndexes();
        Rows.columnsOnlyIn(before, table).forEach(this::dropColumn);
        Rows.columnsOnlyIn(table, before).forEach(this::addColumn);
        syncIndexes();
    }

    void renameColumn(Column column, String name) {
        if (column.type() == ColumnType.RELATION) {
            Relations.renameField(link, table.name(), column.name(), name);
        } else {
            link.execute(alter().add(" RENAME COLUMN ")
                    .name(Naming.column(column.name()))
                    .add(" TO ")
                    .name(Naming.column(name)));
        }
    }

    /** Puts one column in the place of another, under that one's name. */
    void replaceColumn(Column old, Column successor) {
        dropIndexes(key -> key.columns().contains(Naming.column(old.name())));
        dropColumn(old);
        renameColumn(successor, old.name());
        syncIndexes();
    }

    private void dropColumn(Column column) {
        if (column.type() == ColumnType.RELATION) {
            link.execute(Relations.of(new Sql("DELETE"), table.name(), column.name()));
        } else {
            link.execute(alter().add(" DROP COLUMN ").name(Naming.column(column.name())));
        }
    }

    void addColumn(Column column) {
        if (column.type() != ColumnType.RELATION) {
            link.execute(declare(alter().add(" ADD COLUMN "), column));
        }
        if (!column.defaultValue().isNull()) {
            link.execute(new Sql("UPDATE ")
                    .name(Naming.table(table.name()))
                    .add(" SET ")
                    .name(Naming.column(column.name()))
                    .add(" = ")
                    .value(column.defaultValue()));
        }
    }

    private Sql alter() {
        return new Sql("ALTER TABLE ").name(Naming.table(table.name()));
    }

    private static Sql declare(Sql sql, Column column) {
        return sql.name(Naming.column(column.name())).add(" " + SqlValues.declarationOf(column.type()));
    }

    /** Indexes are known by their columns and not by name, so that renaming never rebuilds one. */
    void syncIndexes() {
        Set<Key> missing = wantedIndexes();
        missing.removeAll(Set.copyOf(presentIndexes().values()));
        for (Key key : missing) {
            Sql sql = new Sql(key.unique() ? "CREATE UNIQUE INDEX " : "CREATE INDEX ")
                    .name("index_" + Managed.newId())
                    .add(" ON ")
                    .name(Naming.table(table.name()))
                    .add(" (");
            try {
                link.execute(sql.join(", ", key.columns(), sql::name).add(")"));
            } catch (Link.Duplicate duplicate) {
                throw Rows.cannotBeUnique(table.name(), key.columns());
            }
        }
    }

    private void dropUnwantedIndexes() {
        Set<Key> wanted = wantedIndexes();
        dropIndexes(key -> !wanted.contains(key));
    }

    private void dropIndexes(Predicate<Key> isUnwanted) {
        presentIndexes().forEach((name, key) -> {
            if (isUnwanted.test(key)) {
                link.execute(new Sql("DROP INDEX ").name(name));
            }
        });
    }

    /** Keeps the indexes that may have to refuse a row, and those that will only grow at their end. */
    void dropIndexesFor(Load load) {
        dropIndexes(key -> !key.unique() && !key.columns().stream().allMatch(load.shared()::has));
    }

    private Set<Key> wantedIndexes() {
        Set<Key> keys = new LinkedHashSet<>();
        Rows.indexesOf(table).forEach(index -> keys.add(Key.of(index.fields(), index.unique())));
        return keys;
    }

    private Map<String, Key> presentIndexes() {
        Map<String, Key> keys = new HashMap<>();
        link.forEach(
                new Sql("SELECT list.name, list.\"unique\", info.name FROM pragma_index_list(")
                        .value(Naming.table(table.name()))
                        .add(") AS list, pragma_index_info(list.name) AS info ORDER BY info.seqno"),
                row -> {
                    boolean unique = row.getBoolean(2);
                    keys.computeIfAbsent(row.getString(1), name -> new Key(new ArrayList<>(), unique))
                            .columns()
                            .add(row.getString(3));
                });
        return keys;
    }
}
