package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Relations;
import dev.soba.backend.sql.Sql;
import java.util.function.UnaryOperator;

/** Fills a column of the new type beside the old one, row by row, and then lets it take the old one's place. */
final class ColumnConversion {
    private final SqliteTransaction transaction;
    private final Link link;
    private final Table table;
    private final Column old;
    private final Column successor;
    private final UnaryOperator<JsonNode> convert;

    /** Takes the table as it will be. */
    ColumnConversion(SqliteTransaction transaction, Table table, Column old, UnaryOperator<JsonNode> convert) {
        this.transaction = transaction;
        this.table = table;
        this.old = old;
        this.convert = convert;
        link = transaction.link;
        Column wanted = table.requireColumn(old.name());
        successor = Column.of("_converted", wanted.type(), wanted.target());
    }

    void run() {
        TableLayout layout = new TableLayout(link, table);
        layout.addColumn(successor);
        link.forEach(oldValues(), row -> {
            JsonNode value = convert.apply(SqlValues.toJson(row.getObject(3), old.type()));
            if (!value.isNull()) {
                write(row.getLong(1), row.getString(2), value);
            }
        });
        layout.replaceColumn(old, successor);
    }

    /** The sequence, id and value of each record that has a value. */
    private Sql oldValues() {
        Sql sql = new Sql("SELECT records." + Sql.SEQUENCE + ", records.objectId, ");
        if (old.type() == ColumnType.RELATION) {
            return Relations.of(
                            sql.add("links.ids FROM (SELECT owner, json_group_array(target) AS ids"),
                            table.name(),
                            old.name())
                    .add(" GROUP BY owner) AS links JOIN ")
                    .name(Naming.table(table.name()))
                    .add(" AS records ON records.objectId = links.owner");
        }
        return sql.name(Naming.column(old.name()))
                .add(" FROM ")
                .name(Naming.table(table.name()))
                .add(" AS records WHERE ")
                .name(Naming.column(old.name()))
                .add(" IS NOT NULL");
    }

    private void write(long sequence, String id, JsonNode value) {
        if (successor.type() == ColumnType.RELATION) {
            transaction.relate(
                    table.name(),
                    successor.name(),
                    id,
                    value.valueStream().map(JsonNode::asText).toList());
        } else {
            link.execute(new Sql("UPDATE ")
                    .name(Naming.table(table.name()))
                    .add(" SET ")
                    .name(Naming.column(successor.name()))
                    .add(" = ")
                    .value(value)
                    .add(" WHERE " + Sql.SEQUENCE + " = ")
                    .value(sequence));
        }
    }
}
