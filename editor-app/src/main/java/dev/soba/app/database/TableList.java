package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ContentsViewModel.TableSummary;
import dev.soba.app.ui.Widgets;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** A backend's tables, with the number of records in each. A click opens one. */
final class TableList extends VBox {
    TableList(ContentsViewModel contents, Consumer<String> open) {
        getStyleClass().add("table-list");
        Label trouble = Parts.message(contents.troubleProperty(), "error-text");
        Parts.whileShown(this, contents.tablesProperty(), tables -> {
            getChildren().setAll(tables.stream().map(table -> row(table, open)).toList());
            if (!tables.isEmpty() && tables.stream().allMatch(TableSummary::isSystem)) {
                getChildren()
                        .add(
                                Parts.advice(
                                        "Make a table under Manage Data, or let the first record that the app creates make it."));
            }
            getChildren().add(trouble);
        });
    }

    private static Node row(TableSummary table, Consumer<String> open) {
        Label count = label(Parts.counted(table.records(), "record"), "count");
        count.setMinWidth(USE_PREF_SIZE);
        Button row = Widgets.button("", () -> open.accept(table.name()), "quiet", "page-link", "table-line");
        row.setGraphic(Parts.line(Widgets.icon(table.icon()), label(table.name()), new Spacer(), count));
        row.setAccessibleText(table.name());
        row.setId("table-" + table.name());
        return row;
    }
}
