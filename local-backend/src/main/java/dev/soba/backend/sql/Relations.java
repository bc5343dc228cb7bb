package dev.soba.backend.sql;

import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.Table;
import java.util.function.UnaryOperator;

/** All relations share one table, with a row for each owner and target. */
public final class Relations {
    private Relations() {}

    /** Goes on with the rows of one relation. */
    public static Sql of(Sql sql, String table, String field) {
        return sql.add(" FROM soba_relations WHERE table_name = ")
                .value(table)
                .add(" AND field = ")
                .value(field);
    }

    public static Sql ownedBy(Sql sql, String table, String field, String id) {
        return of(sql, table, field).add(" AND owner = ").value(id);
    }

    /** Removes the rows in which a table's records are owner or target, as far as the condition on their id holds. */
    static void forget(Statements link, Schema schema, String table, UnaryOperator<Sql> condition) {
        for (Table owner : schema.tables().values()) {
            for (Column column : owner.columns()) {
                if (column.type() == ColumnType.RELATION && owner.name().equals(table)) {
                    link.execute(condition.apply(
                            of(new Sql("DELETE"), table, column.name()).add(" AND owner")));
                }
                if (column.type() == ColumnType.RELATION && column.target().equals(table)) {
                    link.execute(condition.apply(
                            of(new Sql("DELETE"), owner.name(), column.name()).add(" AND target")));
                }
            }
        }
    }

    public static void renameField(Statements link, String table, String from, String to) {
        link.execute(new Sql("UPDATE soba_relations SET field = ")
                .value(to)
                .add(" WHERE table_name = ")
                .value(table)
                .add(" AND field = ")
                .value(from));
    }

    static void renameTable(Statements link, String from, String to) {
        link.execute(new Sql("UPDATE soba_relations SET table_name = ")
                .value(to)
                .add(" WHERE table_name = ")
                .value(from));
    }
}
