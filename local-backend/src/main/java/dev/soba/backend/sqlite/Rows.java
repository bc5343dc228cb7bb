package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.store.Filter;
import dev.soba.backend.store.ManagedFields;
import dev.soba.backend.store.Query;
import dev.soba.backend.store.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The statements on the rows of one table, inside one transaction. */
record Rows(Connection connection, Table table) {
    ObjectNode insert(ObjectNode values) throws SQLException {
        List<Map.Entry<String, JsonNode>> fields = withColumns(values);
        Sql sql = new Sql("INSERT INTO ").table(table.name());
        sql.add(" (").join(", ", fields, field -> sql.column(field.getKey())).add(")");
        sql.add(" VALUES (")
                .join(", ", fields, field -> sql.value(field.getValue()))
                .add(")");
        return records(addColumns(sql.add(" RETURNING "))).get(0);
    }

    ObjectNode update(String id, ObjectNode values) throws SQLException {
        Sql sql = new Sql("UPDATE ").table(table.name()).add(" SET ");
        sql.join(
                ", ",
                withColumns(values),
                field -> sql.column(field.getKey()).add(" = ").value(field.getValue()));
        return records(addColumns(whereId(sql, id).add(" RETURNING "))).get(0);
    }

    boolean delete(String id) throws SQLException {
        return whereId(new Sql("DELETE FROM ").table(table.name()), id).execute(connection) > 0;
    }

    Optional<ObjectNode> find(String id) throws SQLException {
        return records(whereId(select(), id)).stream().findFirst();
    }

    List<ObjectNode> list(Query query) throws SQLException {
        Sql sql = where(select(), query.filter()).add(" ORDER BY ");
        query.order().stream()
                .filter(order -> table.columns().containsKey(order.field()))
                .forEach(order -> sql.column(order.field()).add(order.descending() ? " DESC, " : ", "));
        return records(sql.add(Schema.SEQUENCE + " LIMIT " + query.limit() + " OFFSET " + query.skip()));
    }

    long count(Filter filter) throws SQLException {
        return where(new Sql("SELECT count(*) FROM ").table(table.name()), filter)
                .query(connection, row -> row.getLong(1))
                .get(0);
    }

    /** Leaves out the nulls for which there is no column yet. */
    private List<Map.Entry<String, JsonNode>> withColumns(ObjectNode values) {
        return values.propertyStream()
                .filter(field -> table.columns().containsKey(field.getKey()))
                .toList();
    }

    private Sql select() {
        return addColumns(new Sql("SELECT ")).add(" FROM ").table(table.name());
    }

    private Sql addColumns(Sql sql) {
        return sql.join(", ", table.columns().keySet(), sql::column);
    }

    private Sql where(Sql sql, Filter filter) {
        new SqlFilter(sql.add(" WHERE "), table).add(filter);
        return sql;
    }

    private static Sql whereId(Sql sql, String id) {
        return sql.add(" WHERE " + ManagedFields.ID + " = ").value(TextNode.valueOf(id));
    }

    private List<ObjectNode> records(Sql sql) throws SQLException {
        return sql.query(connection, row -> SqlValues.recordOf(row, table));
    }
}
