package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Load;
import dev.soba.backend.store.Transaction;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The changes of one write, which it also notes down for the listeners. */
final class SqliteTransaction extends SqliteSnapshot implements Transaction {
    private final List<Change> changes = new ArrayList<>();

    SqliteTransaction(Link link, StoredSchema stored) {
        super(link, stored);
    }

    List<Change> changes() {
        return changes;
    }

    @Override
    public void define(Table table) {
        Optional<Table> before = schema().table(table.name());
        if (before.equals(Optional.of(table))) {
            return;
        }
        TableLayout layout = new TableLayout(link, table);
        before.ifPresentOrElse(layout::alterFrom, layout::create);
        stored = StoredSchema.save(link, schema().with(table));
        changes.add(Change.ofTable(Change.Kind.SCHEMA, table));
    }

    @Override
    public void drop(String name) {
        Table table = schema().require(name);
        clear(name);
        link.execute(new Sql("DROP TABLE ").table(name));
        stored = StoredSchema.save(link, schema().without(name));
        changes.add(Change.ofTable(Change.Kind.SCHEMA, table));
    }

    @Override
    public void renameTable(String from, String to) {
        Table before = schema().require(from);
        stored = StoredSchema.save(link, schema().withTableRenamed(from, to));
        TableRenaming renaming = new TableRenaming(link, from, to);
        renaming.moveTable();
        noteRewritten(before);
        for (Table table : schema().visible()) {
            boolean leadsToIt =
                    table.columns().stream().anyMatch(column -> column.target().equals(to));
            if (renaming.mendPointersIn(table) || leadsToIt || table.name().equals(to)) {
                noteRewritten(table);
            }
        }
    }

    @Override
    public void renameColumn(String name, String from, String to) {
        Table before = schema().require(name);
        Table after = before.withColumnRenamed(from, to);
        new TableLayout(link, after).renameColumn(before.requireColumn(from), to);
        stored = StoredSchema.save(link, schema().with(after));
        noteRewritten(after);
    }

    @Override
    public void convertColumn(String name, Column column, UnaryOperator<JsonNode> convert) {
        Table before = schema().require(name);
        Table after = before.withColumnReplaced(column);
        new ColumnConversion(this, after, before.requireColumn(column.name()), convert).run();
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
        List<Column> columns = SqlValues.storedColumns(table);
        ObjectNode complete = record.objectNode();
        columns.forEach(column -> complete.set(column.name(), record.get(column.name())));
        Sql sql = new Sql("INSERT INTO ").table(name).add(" (");
        sql.join(", ", columns, column -> sql.column(column.name())).add(") VALUES (");
        sql.join(", ", columns, column -> sql.value(complete.path(column.name())))
                .add(")");
        execute(table, sql);
        changes.add(new Change(Change.Kind.CREATE, table, MissingNode.getInstance(), complete));
        return complete;
    }

    @Override
    public ObjectNode update(String name, ObjectNode record, ObjectNode values) {
        Table table = schema().require(name);
        Sql sql = new Sql("UPDATE ").table(name).add(" SET ");
        sql.join(
                ", ",
                values.properties(),
                value -> sql.column(value.getKey()).add(" = ").value(value.getValue()));
        execute(table, sql.add(" WHERE objectId = ").value(Managed.idOf(record)));
        ObjectNode result = record.objectNode();
        SqlValues.storedColumns(table).forEach(column -> result.set(column.name(), record.get(column.name())));
        result.setAll(values);
        changes.add(new Change(Change.Kind.SAVE, table, record, result));
        return result;
    }

    private void execute(Table table, Sql sql) {
        try {
            link.execute(sql);
        } catch (Link.Duplicate duplicate) {
            throw duplicate.refusalIn(table.name());
        }
    }

    @Override
    public void load(Load load, Iterator<Load.Row> rows) {
        Table table = schema().require(load.table());
        TableLayout layout = new TableLayout(link, table);
        // Building an index afterwards is several times faster than keeping it up to date.
        if (first(table.name(), Filter.EVERYTHING).isEmpty()) {
            layout.dropIndexesFor(load);
        }
        new BulkInsert(link, load).run(rows);
        layout.syncIndexes();
        changes.add(Change.ofTable(Change.Kind.RESET, table));
    }

    @Override
    public void delete(String name, ObjectNode record) {
        String id = Managed.idOf(record);
        link.execute(
                new Sql("DELETE FROM ").table(name).add(" WHERE objectId = ").value(id));
        Relations.forget(link, schema(), name, sql -> sql.add(" = ").value(id));
        changes.add(new Change(Change.Kind.DELETE, schema().require(name), record, MissingNode.getInstance()));
    }

    @Override
    public void clear(String name) {
        link.execute(new Sql("DELETE FROM ").table(name));
        Relations.forget(link, schema(), name, sql -> sql.add(" IS NOT NULL"));
        changes.add(Change.ofTable(Change.Kind.RESET, schema().require(name)));
    }

    @Override
    public void relate(String table, String field, String id, Collection<String> targets) {
        link.execute(new Sql("INSERT OR IGNORE INTO soba_relations SELECT ")
                .value(table)
                .add(", ")
                .value(field)
                .add(", ")
                .value(id)
                .add(", value FROM ")
                .list(targets));
    }

    @Override
    public void unrelate(String table, String field, String id, Collection<String> targets) {
        link.execute(Relations.ownedBy(new Sql("DELETE"), table, field, id)
                .add(" AND target IN ")
                .list(targets));
    }
}
