package dev.soba.backend.store;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Takes all tables from one store to another, of whatever kind. */
public final class Copies {
    private static final int RECORDS_AT_ONCE = 1000;
    private static final Query ALL = Query.where(Filter.EVERYTHING);

    private Copies() {}

    /** Replaces the tables of the same names, and leaves the others. The records keep their order. */
    public static void copy(Snapshot source, Transaction target) {
        Collection<Table> tables = source.schema().tables().values();
        // Emptying a table also empties the relations that lead to it, so all are emptied first.
        for (Table table : tables) {
            target.schema().table(table.name()).ifPresent(old -> target.clear(old.name()));
            target.define(table);
        }
        for (Table table : tables) {
            copyRecords(source, table, target);
            for (String field : fieldsOf(table, true)) {
                source.forEachRelated(table.name(), field, (id, ids) -> target.relate(table.name(), field, id, ids));
            }
        }
    }

    private static void copyRecords(Snapshot source, Table table, Transaction target) {
        Load load = new Load(table.name(), fieldsOf(table, false), JsonNodeFactory.instance.objectNode());
        List<Load.Row> rows = new ArrayList<>();
        AtomicLong number = new AtomicLong();
        source.forEach(table.name(), ALL, record -> {
            rows.add(new Load.Row(
                    number.incrementAndGet(),
                    load.fields().stream().map(record::path).toList()));
            if (rows.size() == RECORDS_AT_ONCE) {
                target.load(load, rows.iterator());
                rows.clear();
            }
        });
        target.load(load, rows.iterator());
    }

    private static List<String> fieldsOf(Table table, boolean relations) {
        return table.allColumns().stream()
                .filter(column -> (column.type() == ColumnType.RELATION) == relations)
                .map(Column::name)
                .toList();
    }

    /** A digest of a table's shape, of its records in their order, and of its relations. */
    public static String digestOf(Snapshot snapshot, String name) {
        MessageDigest digest = newDigest();
        Consumer<Object> add = part -> digest.update((part + "\n").getBytes(StandardCharsets.UTF_8));
        Table table = snapshot.schema().require(name);
        add.accept(SchemaJson.write(table));
        snapshot.forEach(name, ALL, add::accept);
        for (String field : fieldsOf(table, true)) {
            snapshot.forEachRelated(name, field, (id, ids) -> add.accept(List.of(field, id, ids)));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
