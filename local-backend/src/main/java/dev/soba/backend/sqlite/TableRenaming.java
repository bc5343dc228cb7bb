package dev.soba.backend.sqlite;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;

/** Changes a table's name wherever the file holds it outside of the schema. */
record TableRenaming(Link link, String from, String to) {
    /** SQLite takes a name that differs only in case for taken, so a table passes through one that none can have. */
    private static final String ON_THE_WAY = "?";

    void moveTable() {
        link.execute(new Sql("ALTER TABLE ").table(from).add(" RENAME TO ").table(ON_THE_WAY));
        link.execute(
                new Sql("ALTER TABLE ").table(ON_THE_WAY).add(" RENAME TO ").table(to));
        link.execute(new Sql("UPDATE soba_relations SET table_name = ")
                .value(to)
                .add(" WHERE table_name = ")
                .value(from));
    }

    /** A pointer inside an array or object names its table. Tells whether any value may have changed. */
    boolean mendPointersIn(Table table) {
        String mention = TextNode.valueOf(Typed.CLASS_NAME) + ":" + TextNode.valueOf(from);
        long changed = 0;
        for (Column column : table.columns()) {
            if (column.type() == ColumnType.ARRAY || column.type() == ColumnType.OBJECT) {
                Sql sql = new Sql("UPDATE ")
                        .table(table.name())
                        .add(" SET ")
                        .column(column.name())
                        .add(" = ");
                link.addCall(
                        sql,
                        column.type(),
                        value -> Typed.withTableRenamed(value, from, to),
                        () -> sql.column(column.name()));
                link.execute(sql.add(" WHERE instr(")
                        .column(column.name())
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
