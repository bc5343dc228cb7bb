package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.SqlTransaction;
import dev.soba.backend.sql.StoredSchema;
import dev.soba.backend.store.Load;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** A transaction on a file in which each field is a column. */
final class SqliteTransaction extends SqlTransaction {
    final Link link;

    SqliteTransaction(Link link, StoredSchema stored) {
        super(link, stored);
        this.link = link;
    }

    @Override
    public Optional<ObjectNode> get(String table, String id) {
        List<Column> columns = Rows.storedColumns(schema().require(table));
        Sql sql = select(columns)
                .add(" FROM ")
                .name(Naming.table(table))
                .add(" WHERE objectId = ")
                .value(id);
        return link.query(sql, row -> SqlValues.recordOf(row, columns)).stream().findFirst();
    }

    @Override
    public void forEach(String table, Query query, Consumer<ObjectNode> action) {
        List<Column> columns = Rows.storedColumns(schema().require(table));
        Sql sql = select(columns);
        new Selection(sql, link, schema(), table).where(query.filter()).orderBy(query.order());
        // SQLite plans a statement anew for each value of a bare LIMIT parameter.
        sql.add(" LIMIT 0 + ").value(query.limit()).add(" OFFSET ").value(query.skip());
        link.forEach(sql, row -> action.accept(SqlValues.recordOf(row, columns)));
    }

    private static Sql select(List<Column> columns) {
        Sql sql = new Sql("SELECT ");
        return sql.join(", ", columns, column -> sql.name(Naming.column(column.name())));
    }

    @Override
    public long count(String table, Filter filter) {
        Sql sql = new Sql("SELECT count(*)");
        new Selection(sql, link, schema(), table).where(filter);
        return link.query(sql, row -> row.getLong(1)).get(0);
    }

    @Override
    protected void createTable(Table table) {
        new TableLayout(link, table).create();
    }

    @Override
    protected void alterTable(Table before, Table after) {
        new TableLayout(link, after).alterFrom(before);
    }

    @Override
    protected void moveTable(Table before, String to) {
        new TableRenaming(link, before.name(), to).moveTable();
    }

    @Override
    protected boolean mendPointersIn(Table table, String from, String to) {
        return new TableRenaming(link, from, to).mendPointersIn(table);
    }

    @Override
    protected void moveColumn(Table before, Table after, String from, String to) {
        new TableLayout(link, after).renameColumn(before.requireColumn(from), to);
    }

    @Override
    protected void convertValues(Table before, Table after, String field, UnaryOperator<JsonNode> convert) {
        new ColumnConversion(this, after, before.requireColumn(field), convert).run();
    }

    @Override
    protected void insertRow(Table table, ObjectNode record) {
        List<Column> columns = Rows.storedColumns(table);
        Sql sql = new Sql("INSERT INTO ").name(Naming.table(table.name())).add(" (");
        sql.join(", ", columns, column -> sql.name(Naming.column(column.name())))
                .add(") VALUES (");
        sql.join(", ", columns, column -> sql.value(record.path(column.name()))).add(")");
        execute(table, sql);
    }

    @Override
    protected void insertRows(Table table, Load load, Iterator<Load.Row> rows) {
        TableLayout layout = new TableLayout(link, table);
        // Building an index afterwards is several times faster than keeping it up to date.
        if (first(table.name(), Filter.EVERYTHING).isEmpty()) {
            layout.dropIndexesFor(load);
        }
        new BulkInsert(link, load).run(rows);
        layout.syncIndexes();
    }

    @Override
    protected void updateRow(Table table, String id, ObjectNode values) {
        Sql sql = new Sql("UPDATE ").name(Naming.table(table.name())).add(" SET ");
        sql.join(
                ", ",
                values.properties(),
                value -> sql.name(Naming.column(value.getKey())).add(" = ").value(value.getValue()));
        execute(table, sql.add(" WHERE objectId = ").value(id));
    }

    private void execute(Table table, Sql sql) {
        try {
            link.execute(sql);
        } catch (Link.Duplicate duplicate) {
            throw duplicate.refusalIn(table.name());
        }
    }

    @Override
    protected Sql addTable(Sql sql, String table) {
        return sql.name(Naming.table(table));
    }
}
