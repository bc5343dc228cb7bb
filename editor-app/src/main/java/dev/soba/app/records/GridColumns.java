package dev.soba.app.records;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Keeps the table's columns and their headers in step with the layout, in both directions. */
final class GridColumns {
    private static final double TICK_WIDTH = 62;

    private final BrowserViewModel browser;
    private final TableView<Row> table;
    private final Function<Column, RecordCell> cells;
    private final TableColumn<Row, Row> ticks = column();
    private final CheckBox tickAll = Widgets.styled(new CheckBox(), "tick-all");
    private final Map<Column, TableColumn<Row, Row>> made = new HashMap<>();
    private final Map<Column, Header> headers = new HashMap<>();
    private boolean arranging;

    GridColumns(BrowserViewModel browser, TableView<Row> table, Function<Column, RecordCell> cells) {
        this.browser = browser;
        this.table = table;
        this.cells = cells;
        tickAll.setFocusTraversable(false);
        Widgets.hinted(tickAll, "Select all records of this page").setOnAction(event -> {
            table.requestFocus();
            browser.selection().togglePage();
        });
        ticks.setGraphic(tickAll);
        ticks.setCellFactory(column -> new TickCell(browser));
        ticks.setPrefWidth(TICK_WIDTH);
        ticks.setResizable(false);
        ticks.setReorderable(false);
        ticks.getStyleClass().add("ticks");
        browser.columns().visibleProperty().subscribe(this::arrange);
        browser.page().requestProperty().subscribe(request -> headers.values().forEach(Header::showOrder));
        table.getColumns().subscribe(this::takeOrder);
    }

    void showTicks() {
        tickAll.setSelected(browser.selection().isPageTicked());
        tickAll.setIndeterminate(
                !tickAll.isSelected() && !browser.selection().ticked().isEmpty());
    }

    private static TableColumn<Row, Row> column() {
        TableColumn<Row, Row> column = new TableColumn<>();
        column.setSortable(false); // The backend sorts.
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        return column;
    }

    private void arrange(List<Column> visible) {
        made.keySet().retainAll(visible);
        headers.keySet().retainAll(visible);
        List<TableColumn<Row, Row>> wanted = Stream.concat(
                        Stream.of(ticks), visible.stream().map(column -> made.computeIfAbsent(column, this::make)))
                .toList();

        if (!wanted.equals(table.getColumns())) {
            arranging = true;
            table.getColumns().setAll(wanted);
            arranging = false;
        }
    }

    /** Later, because the header that was dropped is still changing the list. */
    private void takeOrder() {
        if (!arranging) {
            Platform.runLater(() -> {
                browser.columns()
                        .reorder(table.getColumns().stream()
                                .filter(column -> !column.equals(ticks))
                                .map(column -> (String) column.getUserData())
                                .toList());
                arrange(browser.columns().visible());
            });
        }
    }

    private TableColumn<Row, Row> make(Column column) {
        TableColumn<Row, Row> view = column();
        Header header = new Header(column);
        headers.put(column, header);
        view.setUserData(column.name());
        view.setGraphic(header);
        view.setCellFactory(same -> cells.apply(column));
        view.setMinWidth(ColumnsViewModel.NARROWEST);
        view.setMaxWidth(ColumnsViewModel.WIDEST);
        view.setPrefWidth(browser.columns().widthOf(column));
        view.widthProperty().subscribe((before, width) -> browser.columns().resize(column.name(), width.doubleValue()));
        return view;
    }

    private final class Header extends HBox {
        private final Column column;
        private final Label name;
        private final StackPane order = new StackPane();

        Header(Column column) {
            this.column = column;
            name = Widgets.hinted(
                    new Label(column.name(), Widgets.icon(ColumnIcons.of(column))),
                    column.name() + ": " + ColumnTraits.describe(column));
            name.setMinWidth(0);
            getStyleClass().add("field-header");
            setId("header-" + column.name());
            getChildren().addAll(name, new Spacer(), order);

            setOnMouseClicked(click -> {
                if (click.getButton() == MouseButton.PRIMARY
                        && click.isStillSincePress()
                        && ColumnTraits.isSortable(column)) {
                    browser.page().cycleSort(column.name());
                }
            });
            setOnContextMenuRequested(request -> {
                menu().show(getScene().getWindow(), request.getScreenX(), request.getScreenY());
                request.consume();
            });
            showOrder();
        }

        private Optional<Query.Order> present() {
            return browser.page().criteria().order().filter(key -> key.field().equals(column.name()));
        }

        void showOrder() {
            order.getChildren()
                    .setAll(present()
                            .map(key ->
                                    Widgets.icon(key.descending() ? Feather.ARROW_DOWN : Feather.ARROW_UP, "accent"))
                            .stream()
                            .toList());
        }

        private ContextMenu menu() {
            Function<String, Runnable> sort = key -> () -> browser.page().sortBy(Optional.of(Query.Order.by(key)));
            return new ContextMenu(
                    Command.of("Sort Ascending", sort.apply(column.name()))
                            .when(ColumnTraits.isSortable(column))
                            .menuItem(),
                    Command.of("Sort Descending", sort.apply("-" + column.name()))
                            .when(ColumnTraits.isSortable(column))
                            .menuItem(),
                    Command.of("Stop Sorting", () -> browser.page().sortBy(Optional.empty()))
                            .when(present().isPresent())
                            .menuItem(),
                    new SeparatorMenuItem(),
                    Command.of("Hide Column", () -> browser.columns().show(column.name(), false))
                            .when(browser.columns().visible().size() > 1)
                            .menuItem());
        }
    }
}
