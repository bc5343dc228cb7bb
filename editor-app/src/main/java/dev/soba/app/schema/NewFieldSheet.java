package dev.soba.app.schema;

import dev.soba.app.database.Parts;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Asks for one more field of a table. */
record NewFieldSheet(DataViewModel model, Table table) {
    void show(Node anchor) {
        ColumnViewModel draft = ColumnViewModel.blank();
        long records = model.recordsIn(table.name());
        ObservableValue<String> effect = draft.defaultText.map(text -> text.isEmpty() || records == 0
                ? ""
                : "The default also goes into what the table has now: " + Parts.counted(records, "record") + ".");
        new ChangeSheet(model, "New field in “" + table.name() + "”", 480, "Add Field", sheet -> {
                    Column column = draft.toColumn();
                    sheet.make(tables -> tables.change(table.name(), present -> present.withNew(column)), () -> {});
                })
                .add(new ColumnForm(draft, model::tableNames).asForm(), Parts.message(effect, "muted"))
                .show(anchor);
    }
}
