package dev.soba.backend.records;

import dev.soba.backend.query.Filter;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Names;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Store;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Creates, reshapes and removes tables. Only the admin gets here. */
public record Tables(Store store) {
    public List<Table> all() {
        return store.read(snapshot -> snapshot.schema().visible());
    }

    public Table get(String name) {
        Names.checkTable(name);
        return store.read(snapshot -> snapshot.schema().require(name));
    }

    public Table create(Table table) {
        return store.write(transaction -> {
            Names.checkNewTable(table.name(), transaction.schema().tables().keySet());
            transaction.define(table);
            return table;
        });
    }

    /** Reshapes a table. The values of a column that the change removes are lost. */
    public Table change(String name, UnaryOperator<Table> change) {
        Names.checkTable(name);
        return store.write(transaction -> {
            Table changed = change.apply(transaction.schema().require(name));
            transaction.define(changed);
            return changed;
        });
    }

    /** Gives a table another name. Its records stay, and all that leads to it follows. */
    public void rename(String from, String to) {
        checkOwn(from, "It keeps its name.");
        if (!from.equals(to)) {
            store.change(transaction -> {
                Names.checkNewTable(
                        to, transaction.schema().without(from).tables().keySet());
                transaction.renameTable(from, to);
            });
        }
    }

    /** Gives a field the name and settings of a column of its own type. Its values stay. */
    public void changeColumn(String table, String field, Column column) {
        Names.checkTable(table);
        store.change(transaction -> {
            if (!field.equals(column.name())) {
                transaction.renameColumn(table, field, column.name());
            }
            transaction.define(transaction.schema().require(table).with(column));
        });
    }

    /** Reshapes tables, after creating those that are missing. All changes are made or none. */
    public void merge(Map<String, UnaryOperator<Table>> changes) {
        store.change(transaction -> changes.forEach((name, change) -> {
            Names.checkTable(name);
            Table present = transaction.schema().table(name).orElseGet(() -> {
                Names.checkNewTable(name, transaction.schema().tables().keySet());
                return Table.named(name);
            });
            transaction.define(change.apply(present));
        }));
    }

    /** Removes a table with its records. */
    public void drop(String name) {
        checkOwn(name);
        store.change(transaction -> transaction.drop(name));
    }

    public void dropIfEmpty(String name) {
        checkOwn(name);
        store.change(transaction -> {
            long records = transaction.count(name, Filter.EVERYTHING);
            if (records > 0) {
                throw Reason.INVALID_SCHEMA.because(
                        "The table “%s” still has %d records. Delete them first.".formatted(name, records));
            }
            transaction.drop(name);
        });
    }

    public void clear(String name) {
        checkOwn(name);
        store.change(transaction -> transaction.clear(name));
    }

    private static void checkOwn(String name) {
        checkOwn(name, "Delete its records one by one.");
    }

    private static void checkOwn(String name, String advice) {
        Names.checkTable(name);
        if (SystemTables.isVisible(name)) {
            throw Reason.INVALID_SCHEMA.because("The backend needs the table “%s”. %s".formatted(name, advice));
        }
    }
}
