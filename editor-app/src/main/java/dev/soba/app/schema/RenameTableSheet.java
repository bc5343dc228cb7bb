package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.core.schema.TableName;
import javafx.scene.Node;
import javafx.scene.control.TextField;

/** Asks for a table's new name. */
record RenameTableSheet(DataViewModel model, String table) {
    void show(Node anchor) {
        TextField name = styled(new TextField(table), "table-name");
        UsageView usage = new UsageView(model, new TableName(table));
        usage.offerRenaming(true);
        new ChangeSheet(model, "Rename “" + table + "”", 480, "Rename", sheet -> {
                    String newName = name.getText().strip();
                    sheet.make(tables -> tables.rename(table, newName), () -> {
                        usage.renameIfWanted(newName);
                        model.show(newName);
                    });
                })
                .add(
                        name,
                        Parts.advice(
                                "Its records stay, and the fields that lead to it follow. An app that is already published keeps asking for the old name."),
                        usage)
                .show(anchor);
        name.selectAll();
    }
}
