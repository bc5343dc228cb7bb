package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.store.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The queries of one transaction. */
class SqliteSnapshot implements Snapshot {
    final Link link;
    StoredSchema stored;

    SqliteSnapshot(Link link, StoredSchema stored) {
        this.link = link;
        this.stored = stored;
    }

    @Override
    public Schema schema() {
        return stored.schema();
    }

    @Override
    public Optional<ObjectNode> get(String table, String id) {
        List<Column> columns = SqlValues.storedColumns(schema().require(table));
        Sql sql = select(columns)
                .add(" FROM ")
                .table(table)
                .add(" WHERE objectId = ")
                .value(id);
        return link.query(sql, row -> SqlValues.recordOf(row, columns)).stream().findFirst();
    }

    @Override
    public void forEach(String table, Query query, Consumer<ObjectNode> action) {
        List<Column> columns = SqlValues.storedColumns(schema().require(table));
        Sql sql = select(columns);
        new Selection(sql, link, schema(), table).where(query.filter()).orderBy(query.order());
        // SQLite plans a statement anew for each value of a bare LIMIT parameter.
        sql.add(" LIMIT 0 + ").value(query.limit()).add(" OFFSET ").value(query.skip());
        link.forEach(sql, row -> action.accept(SqlValues.recordOf(row, columns)));
    }

    private static Sql select(List<Column> columns) {
        Sql sql = new Sql("SELECT ");
        return sql.join(", ", columns, column -> sql.column(column.name()));
    }

    @Override
    public long count(String table, Filter filter) {
        Sql sql = new Sql("SELECT count(*)");
        new Selection(sql, link, schema(), table).where(filter);
        return link.query(sql, row -> row.getLong(1)).get(0);
    }

    @Override
    public List<String> related(String table, String field, String id) {
        return link.query(Relations.ownedBy(new Sql("SELECT target"), table, field, id), row -> row.getString(1));
    }
}
