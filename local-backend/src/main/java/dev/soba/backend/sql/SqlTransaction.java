package dev.soba.backend.sql;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Load;
import dev.soba.backend.store.Transaction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

/**
 * The queries and changes of one transaction, which notes the changes down for the listeners. A database adds how it
 * lays records out.
 */
public abstract class SqlTransaction implements Transaction {
    private final Statements link;
    private final List<Change> changes = new ArrayList<>();
    private StoredSchema stored;

    protected SqlTransaction(Statements link, StoredSchema stored) {
        this.link = link;
        this.stored = stored;
    }

    protected abstract void createTable(Table table);

    protected abstract void alterTable(Table before, Table after);

    protected abstract void moveTable(Table before, String to);

    /** A pointer inside an array or object names its table. Tells whether any value may have changed. */
    protected abstract boolean mendPointersIn(Table table, String from, String to);

    protected abstract void moveColumn(Table before, Table after, String from, String to);

    protected abstract void convertValues(Table before, Table after, String field, UnaryOperator<JsonNode> convert);

    protected abstract void insertRow(Table table, ObjectNode record);

    protected abstract void insertRows(Table table, Load load, Iterator<Load.Row> rows);

    protected abstract void updateRow(Table table, String id, ObjectNode values);

    /** Goes on with the name that the table has in the database. */
    protected abstract Sql addTable(Sql sql, String table);

    public List<Change> changes() {
        return changes;
    }

    public StoredSchema stored() {
        return stored;
    }

    @Override
    public Schema schema() {
        return stored.schema();
    }

    @Override
    public List<String> related(String table, String field, String id) {
        return link.query(
                Relations.ownedBy(new Sql("SELECT target"), table, field, id).add(" ORDER BY target"),
                row -> link.text(row, 1));
    }

    @Override
    public void forEachRelated(String table, String field, BiConsumer<String, List<String>> action) {
        List<String> owner = new ArrayList<>();
        List<String> targets = new ArrayList<>();
        Runnable handOver = () -> {
            owner.forEach(id -> action.accept(id, List.copyOf(targets)));
            owner.clear();
            targets.clear();
        };
        link.forEach(
                Relations.of(new Sql("SELECT owner, target"), table, field).add(" ORDER BY owner, target"), row -> {
                    String id = link.text(row, 1);
                    if (!owner.contains(id)) {
                        handOver.run();
                        owner.add(id);
                    }
                    targets.add(link.text(row, 2));
                });
        handOver.run();
    }

    @Override
    public void define(Table table) {
        Optional<Table> before = schema().table(table.name());
        if (before.equals(Optional.of(table))) {
            return;
        }
        before.ifPresentOrElse(old -> alterTable(old, table), () -> createTable(table));
        stored = StoredSchema.save(link, schema().with(table));
        changes.add(Change.ofTable(Change.Kind.SCHEMA, table));
    }

    @Override
    public void drop(String name) {
        Table table = schema().require(name);
        clear(name);
        link.execute(addTable(new Sql("DROP TABLE "), name));
        stored = StoredSchema.save(link, schema().without(name));
        changes.add(Change.ofTable(Change.Kind.SCHEMA, table));
    }

    @Override
    public void renameTable(String from, String to) {
        Table before = schema().require(from);
        stored = StoredSchema.save(link, schema().withTableRenamed(from, to));
        moveTable(before, to);
        Relations.renameTable(link, from, to);
        noteRewritten(before);
        for (Table table : schema().visible()) {
            boolean leadsToIt =
                    table.columns().stream().anyMatch(column -> column.target().equals(to));
            if (mendPointersIn(table, from, to) || leadsToIt || table.name().equals(to)) {
                noteRewritten(table);
            }
        }
    }

    @Override
    public void renameColumn(String name, String from, String to) {
        Table before = schema().require(name);
        Table after = before.withColumnRenamed(from, to);
        moveColumn(before, after, from, to);
        stored = StoredSchema.save(link, schema().with(after));
        noteRewritten(after);
    }

    @Override
    public void convertColumn(String name, Column column, UnaryOperator<JsonNode> convert) {
        Table before = schema().require(name);
        Table after = before.withColumnReplaced(column);
        convertValues(before, after, column.name(), convert);
        stored = StoredSchema.save(link, schema().with(after));
        noteRewritten(after);
    }

    private void noteRewritten(Table table) {
        changes.add(Change.ofTable(Change.Kind.SCHEMA, table));
        changes.add(Change.ofTable(Change.Kind.RESET, table));
    }

    @Override
    public ObjectNode insert(String name, ObjectNode record) {
        Table table = schema().require(name);
        List<Column> columns = Rows.storedColumns(table);
        ObjectNode complete = record.objectNode();
        columns.forEach(column -> complete.set(column.name(), record.get(column.name())));
        insertRow(table, complete);
        changes.add(new Change(Change.Kind.CREATE, table, MissingNode.getInstance(), complete));
        return complete;
    }

    @Override
    public ObjectNode update(String name, ObjectNode record, ObjectNode values) {
        Table table = schema().require(name);
        updateRow(table, Managed.idOf(record), values);
        ObjectNode result = record.objectNode();
        Rows.storedColumns(table).forEach(column -> result.set(column.name(), record.get(column.name())));
        result.setAll(values);
        changes.add(new Change(Change.Kind.SAVE, table, record, result));
        return result;
    }

    @Override
    public void load(Load load, Iterator<Load.Row> rows) {
        Table table = schema().require(load.table());
        insertRows(table, load, rows);
        Change reset = Change.ofTable(Change.Kind.RESET, table);
        if (changes.isEmpty() || !changes.get(changes.size() - 1).equals(reset)) {
            changes.add(reset);
        }
    }

    @Override
    public void delete(String name, ObjectNode record) {
        String id = Managed.idOf(record);
        link.execute(addTable(new Sql("DELETE FROM "), name)
                .add(" WHERE \"objectId\" = ")
                .value(id));
        Relations.forget(link, schema(), name, sql -> sql.add(" = ").value(id));
        changes.add(new Change(Change.Kind.DELETE, schema().require(name), record, MissingNode.getInstance()));
    }

    @Override
    public void clear(String name) {
        link.execute(addTable(new Sql("DELETE FROM "), name));
        Relations.forget(link, schema(), name, sql -> sql.add(" IS NOT NULL"));
        changes.add(Change.ofTable(Change.Kind.RESET, schema().require(name)));
    }

    @Override
    public void relate(String table, String field, String id, Collection<String> targets) {
        link.execute(new Sql("INSERT INTO soba_relations SELECT ")
                .value(table)
                .add(", ")
                .value(field)
                .add(", ")
                .value(id)
                .add(", value FROM ")
                .add(link.list(targets))
                .add(" AS targets WHERE true ON CONFLICT DO NOTHING"));
    }

    @Override
    public void unrelate(String table, String field, String id, Collection<String> targets) {
        link.execute(Relations.ownedBy(new Sql("DELETE"), table, field, id)
                .add(" AND target IN ")
                .add(link.list(targets)));
    }
}
