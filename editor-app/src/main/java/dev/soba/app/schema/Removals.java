package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.paragraph;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.soba.app.database.Errands;
import dev.soba.app.database.Parts;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Operator;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Table;
import dev.soba.core.schema.FieldName;
import dev.soba.core.schema.TableName;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;

/** Says what deleting a table, or a part of it, takes away, and asks before doing so. */
record Removals(DataViewModel model, Table table, Node anchor) {
    static final String BACKUP_NOTE = "Soba makes a backup first, which you can restore under Backups.";

    void askForTable() {
        String links = model.tables().stream()
                .filter(other -> !other.name().equals(table.name()))
                .flatMap(other -> other.columns().stream()
                        .filter(column -> column.target().equals(table.name()))
                        .map(column -> other.name() + "." + column.name()))
                .collect(Collectors.joining(", "));
        String loss = "This removes the table with its %s and %s."
                .formatted(
                        Parts.counted(table.columns().size(), "field"),
                        Parts.counted(model.recordsIn(table.name()), "record"));
        new ChangeSheet(
                        model,
                        "Delete the table “" + table.name() + "”?",
                        480,
                        "",
                        sheet -> sheet.makeAfterBackup("table-deletion", tables -> tables.drop(table.name()), () -> {}))
                .offer("Delete Table", true)
                .add(
                        paragraph(
                                loss + (links.isEmpty() ? "" : " Links to it will lead nowhere: " + links + "."),
                                "consequence"),
                        new UsageView(model, new TableName(table.name())),
                        Parts.advice(BACKUP_NOTE))
                .show(anchor);
    }

    void askForField(Column column) {
        String indexes = table.indexes().stream()
                .filter(index -> index.fields().contains(column.name()))
                .map(index -> " The index on " + String.join(", ", index.fields()) + " goes with it.")
                .collect(Collectors.joining());
        Label loss = paragraph("This removes the field and its values from all records." + indexes, "consequence");
        if (column.type() != ColumnType.RELATION) {
            Filter filled = new Filter.Comparison(column.name(), Operator.EXISTS, BooleanNode.TRUE);
            new Errands(model.background())
                    .read(
                            () -> model.data().records().count(Caller.ADMIN, table.name(), filled),
                            count -> loss.setText("This removes the field and the " + Parts.counted(count, "value")
                                    + " in it." + indexes));
        }
        new ChangeSheet(model, "Delete the field “" + column.name() + "”?", 480, "", sheet -> {
                    table.withoutColumn(column.name()); // What would be refused needs no backup.
                    sheet.makeAfterBackup(
                            "field-deletion",
                            tables -> tables.change(table.name(), present -> present.withoutColumn(column.name())),
                            () -> {});
                })
                .offer("Delete Field", true)
                .add(loss, new UsageView(model, new FieldName(table.name(), column.name())), Parts.advice(BACKUP_NOTE))
                .show(anchor);
    }

    void askForIndex(Index index) {
        new ChangeSheet(
                        model,
                        "Delete the index on " + String.join(", ", index.fields()) + "?",
                        440,
                        "",
                        sheet -> sheet.make(
                                tables -> tables.change(table.name(), present -> present.withoutIndex(index.name())),
                                () -> {}))
                .offer("Delete Index", true)
                .add(paragraph(
                        "The records stay as they are. Filtering and sorting by these fields may get slower"
                                + (index.unique() ? ", and records can then share their values." : "."),
                        "consequence"))
                .show(anchor);
    }
}
