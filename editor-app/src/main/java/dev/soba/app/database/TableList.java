package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ContentsViewModel.TableSummary;
import dev.soba.app.ui.Widgets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A backend's tables, with the number of records in each. */
final class TableList extends VBox {
    TableList(ContentsViewModel contents) {
        getStyleClass().add("table-list");
        Label trouble = Parts.message(contents.troubleProperty(), "error-text");
        Parts.whileShown(this, contents.tablesProperty(), tables -> {
            getChildren().setAll(tables.stream().map(TableList::row).toList());
            if (!tables.isEmpty() && tables.stream().allMatch(TableSummary::isSystem)) {
                getChildren()
                        .add(Parts.advice(
                                "Type a class name on a Create New Record node. Its first record makes the table."));
            }
            getChildren().add(trouble);
        });
    }

    private static Node row(TableSummary table) {
        Label count = label(Parts.counted(table.records(), "record"), "count");
        count.setMinWidth(USE_PREF_SIZE);
        HBox row = Parts.line(
                Widgets.icon(table.isSystem() ? Feather.USERS : Feather.GRID),
                label(table.name()),
                new Spacer(),
                count);
        row.setId("table-" + table.name());
        return styled(row, "table-line");
    }
}
