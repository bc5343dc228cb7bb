package dev.soba.backend.postgres;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * The PostgreSQL table that holds the records of a table. The fields share one {@code jsonb} column, so a change of
 * shape is a change of rows, which a reader that began before it does not see.
 */
record RecordTable(Table table) {
    private static final int LONGEST_NAME_IN_BYTES = 63;

    /** More heads of text might not fit into an entry of an index. */
    private static final int MOST_KEYS = 6;

    /** An index, which is named after all that it depends on. */
    record Key(String table, List<Field> fields, boolean unique) {
        String name() {
            return "index_"
                    + digest(table + "/" + unique
                            + fields.stream().map(Field::head).toList());
        }

        List<String> fieldNames() {
            return fields.stream().map(Field::name).toList();
        }
    }

    static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
                .toString()
                .replace("-", "");
    }

    /** PostgreSQL would cut a long name short. No table's own name has a "~". */
    static String nameOf(String table) {
        String name = "data_" + table;
        return name.getBytes(StandardCharsets.UTF_8).length <= LONGEST_NAME_IN_BYTES
                ? name
                : name.substring(0, name.offsetByCodePoints(0, 11)) + "~" + digest(table);
    }

    Sql after(String code) {
        return new Sql(code).name(nameOf(table.name()));
    }

    List<Key> keys() {
        return Rows.indexesOf(table).stream()
                .map(index -> new Key(
                        table.name(),
                        index.fields().stream()
                                .map(table::requireColumn)
                                .map(Field::of)
                                .toList(),
                        index.unique()))
                .distinct()
                .toList();
    }

    void create(Link link) {
        link.execute(after("CREATE TABLE ")
                .add(" (" + Sql.SEQUENCE + " bigint DEFAULT nextval('ages') CONSTRAINT ")
                .name("key_" + Managed.newId())
                .add(" PRIMARY KEY, \"objectId\" text COLLATE \"C\", fields jsonb NOT NULL)"));
        keys().forEach(key -> createIndex(link, key));
    }

    /** Rewrites the rows between dropping the indexes that the new shape has no use for and making those that it lacks. */
    void reshapeFrom(Link link, Table before, Predicate<Key> isDisturbed, Runnable rewrite) {
        List<Key> old = new RecordTable(before).keys();
        List<Key> wanted = keys();
        Predicate<Key> stays = key -> old.contains(key) && wanted.contains(key) && !isDisturbed.test(key);
        old.stream()
                .filter(stays.negate())
                .forEach(key -> link.execute(new Sql("DROP INDEX IF EXISTS ").name(key.name())));
        rewrite.run();
        wanted.stream().filter(stays.negate()).forEach(key -> createIndex(link, key));
    }

    void rename(Link link, String to) {
        link.execute(after("ALTER TABLE ").add(" RENAME TO ").name(nameOf(to)));
        for (Key key : keys()) {
            link.execute(new Sql("ALTER INDEX ")
                    .name(key.name())
                    .add(" RENAME TO ")
                    .name(new Key(to, key.fields(), key.unique()).name()));
        }
    }

    private void createIndex(Link link, Key key) {
        Sql sql = new Sql(key.unique() ? "CREATE UNIQUE INDEX " : "CREATE INDEX ").name(key.name());
        sql.add(after(" ON ")).add(" (");
        sql.join(
                ", ", key.fields().stream().limit(MOST_KEYS).toList(), field -> sql.add(field.head() + " NULLS FIRST"));
        if (!key.unique()) {
            sql.add(", " + Sql.SEQUENCE + " NULLS FIRST");
        } else if (key.fields().size() > MOST_KEYS
                || key.fields().stream().anyMatch(field -> !field.head().equals(field.whole()))) {
            // A digest of the whole values tells apart those whose heads are equal. It is null if one of them is.
            sql.add(", sha256(decode(replace(")
                    .join(" || chr(1) || chr(3) || ", key.fields(), field -> sql.add(field.whole() + "::text"))
                    .add(", chr(92), repeat(chr(92), 2)), 'escape'))");
        }
        try {
            link.execute(sql.add(")"));
        } catch (Link.Duplicate duplicate) {
            throw Rows.cannotBeUnique(table.name(), key.fieldNames());
        }
    }

    RefusedException refusalOf(Link.Duplicate duplicate) {
        return Rows.duplicateIn(
                table.name(),
                keys().stream()
                        .filter(key -> key.name().equals(duplicate.index()))
                        .map(Key::fieldNames)
                        .findFirst()
                        .orElse(List.of(duplicate.index())));
    }
}
