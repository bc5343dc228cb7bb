package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.sql.Sql;

/** Changes a table's name wherever the file holds it outside of the schema. */
record TableRenaming(Link link, String from, String to) {
    /** SQLite takes a name that differs only in case for taken, so a table passes through one that none can have. */
    private static final String ON_THE_WAY = "?";

    void moveTable() {
        link.execute(new Sql("ALTER TABLE ")
                .name(Naming.table(from))
                .add(" RENAME TO ")
                .name(Naming.table(ON_THE_WAY)));
        link.execute(new Sql("ALTER TABLE ")
                .name(Naming.table(ON_THE_WAY))
                .add(" RENAME TO ")
                .name(Naming.table(to)));
    }

    boolean mendPointersIn(Table table) {
        String mention = TextNode.valueOf(Typed.CLASS_NAME) + ":" + TextNode.valueOf(from);
        long changed = 0;
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.ARRAY || column.type() == ColumnType.OBJECT) {
                Sql sql = new Sql("UPDATE ")
                        .name(Naming.table(table.name()))
                        .add(" SET ")
                        .name(Naming.column(column.name()))
                        .add(" = ");
                link.addCall(
                        sql,
                        column.type(),
                        value -> Typed.withTableRenamed(value, from, to),
                        () -> sql.name(Naming.column(column.name())));
                link.execute(sql.add(" WHERE instr(")
                        .name(Naming.column(column.name()))
                        .add(", ")
                        .value(mention)
                        .add(") > 0"));
                changed += link.query(new Sql("SELECT changes()"), row -> row.getLong(1))
                        .get(0);
            }
        }
        return changed > 0;
    }
}
