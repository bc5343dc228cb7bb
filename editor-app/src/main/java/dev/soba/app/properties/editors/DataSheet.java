package dev.soba.app.properties.editors;

import dev.soba.app.properties.model.DataTable;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Theme;
import dev.soba.app.ui.Widgets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Edits rows in a grid of fields, and hands them over when it closes. The items of the view are row numbers. */
final class DataSheet {
    private final TableView<Integer> grid = Widgets.styled(new TableView<>(), "data-grid");
    private final DataTable original;
    private final Consumer<DataTable> onChange;
    private DataTable table;

    DataSheet(DataTable table, Consumer<DataTable> onChange) {
        this.original = table;
        this.table = table;
        this.onChange = onChange;
    }

    void show(Node anchor) {
        grid.setPlaceholder(Widgets.label("No rows yet. Add a column, then a row.", "muted"));
        grid.setPrefHeight(anchor.getScene().getHeight() * 0.55);
        HBox tools = new HBox(
                8,
                Widgets.button("Add Row", this::addRow, "plain"),
                Widgets.button(
                        "Add Column",
                        () -> askName("New column", "", name -> reshape(table.withColumn(name))),
                        "plain"),
                Widgets.label("Right-click a heading to rename or delete its column.", "caption"));
        VBox body = new VBox(12, grid, Widgets.styled(tools, "data-tools"));
        body.getStylesheets().add(Theme.stylesheet(DataSheet.class, "pickers.css"));
        reshape(table);
        Sheet sheet = new Sheet("Data", Math.min(900, anchor.getScene().getWidth() * 0.9))
                .content(body)
                .onClose(() -> Optional.of(table)
                        .filter(edited -> !edited.equals(original))
                        .ifPresent(onChange));
        sheet.primary("Done", sheet::close);
        sheet.show(anchor);
    }

    private void addRow() {
        reshape(table.withRow());
        grid.scrollTo(table.rows().size() - 1);
    }

    private void reshape(DataTable reshaped) {
        table = reshaped;
        grid.getColumns().clear();
        table.columns().forEach(name -> grid.getColumns().add(columnOf(name)));
        TableColumn<Integer, Integer> removal = column("", 40);
        removal.setCellFactory(column -> new RemovalCell());
        grid.getColumns().add(removal);
        grid.getItems().setAll(IntStream.range(0, table.rows().size()).boxed().toList());
    }

    private TableColumn<Integer, Integer> columnOf(String name) {
        TableColumn<Integer, Integer> column =
                column(name, Math.max(150, 790.0 / table.columns().size()));
        // Asked once, because half of "true" is a text.
        boolean holdsText = table.holdsText(name);
        column.setCellFactory(owner -> new FieldCell(name, holdsText));
        column.setContextMenu(new ContextMenu(
                Command.of(
                                "Rename Column…",
                                () -> askName("Rename column", name, to -> reshape(table.renameColumn(name, to))))
                        .menuItem(),
                Command.of("Delete Column", () -> reshape(table.withoutColumn(name)))
                        .menuItem()));
        return column;
    }

    private static TableColumn<Integer, Integer> column(String title, double width) {
        TableColumn<Integer, Integer> column = new TableColumn<>(title);
        column.setCellValueFactory(row -> new ReadOnlyObjectWrapper<>(row.getValue()));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        return column;
    }

    private void askName(String title, String suggestion, Consumer<String> action) {
        Sheet.askName(
                grid,
                title,
                suggestion,
                "OK",
                name -> name.isEmpty() || table.columns().contains(name)
                        ? Optional.of("Enter a name that no column has.")
                        : Optional.empty(),
                action);
    }

    private final class FieldCell extends TableCell<Integer, Integer> {
        private final TextField field = new TextField();
        private final String column;
        private boolean showing;

        FieldCell(String column, boolean holdsText) {
            this.column = column;
            field.textProperty().subscribe((before, text) -> {
                if (!showing && getItem() != null) {
                    table = table.withCell(getItem(), column, text, holdsText);
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(null);
            if (row != null && row < table.rows().size()) {
                showing = true;
                field.setText(table.cell(row, column));
                showing = false;
                setGraphic(field);
            }
        }
    }

    private final class RemovalCell extends TableCell<Integer, Integer> {
        private final Node remove =
                Widgets.iconButton(Feather.X, "Delete this row", () -> reshape(table.withoutRow(getItem())));

        RemovalCell() {
            remove.setFocusTraversable(false);
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            setGraphic(row == null ? null : remove);
        }
    }
}
