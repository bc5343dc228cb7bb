package dev.soba.app.records;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.database.Parts;
import dev.soba.app.rules.FilterBuilder;
import dev.soba.app.ui.Flyout;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import javafx.animation.PauseTransition;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Above the grid: what narrows and arranges the records, and what acts on them. */
final class BrowserToolbar extends HBox {
    private static final int TYPING_PAUSE_MILLIS = 200;
    private static final double TALLEST_PANEL = 460;

    private final BrowserViewModel browser;
    private final TextField search = Widgets.searchField("Search");

    BrowserToolbar(BrowserViewModel browser, RecordCommands commands, Runnable focusGrid) {
        this.browser = browser;
        getStyleClass().add("browser-toolbar");
        setUpSearch(focusGrid);
        Button create = Widgets.hinted(
                tool("New Record", Feather.PLUS, "accent", "new-record"),
                commands.create().hint());
        create.setOnAction(event -> commands.create().run());
        Button export = Widgets.hinted(
                tool("Export…", Feather.DOWNLOAD, "quiet", "export-records"),
                "Save all matching records as CSV or JSON");
        export.setOnAction(event -> commands.export().run());
        getChildren()
                .addAll(
                        search,
                        filterButton(),
                        columnsButton(),
                        new Spacer(),
                        commands.undo().iconButton(Feather.CORNER_UP_LEFT),
                        commands.redo().iconButton(Feather.CORNER_UP_RIGHT),
                        export,
                        create);
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private static Button tool(String text, Ikon icon, String... styleClasses) {
        Button button = Widgets.styled(new Button(text, Widgets.icon(icon)), styleClasses);
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }

    private void setUpSearch(Runnable focusGrid) {
        PauseTransition pause = new PauseTransition(Duration.millis(TYPING_PAUSE_MILLIS));
        pause.setOnFinished(event -> browser.page().search(search.getText()));
        search.textProperty().subscribe((before, now) -> pause.playFromStart());
        browser.page()
                .requestProperty()
                .map(request -> request.criteria().search())
                .subscribe(words -> {
                    if (!words.equals(search.getText())) {
                        search.setText(words);
                    }
                });
        search.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE && !search.getText().isEmpty()) {
                search.clear();
                key.consume();
            } else if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.DOWN) {
                browser.page().search(search.getText());
                focusGrid.run();
                key.consume();
            }
        });
    }

    private Button filterButton() {
        Button button = tool("Filter", Feather.FILTER, "quiet", "filter-button");
        browser.page().requestProperty().subscribe(request -> {
            long conditions = Filters.conditionsIn(request.criteria().rules());
            button.setText(conditions == 0 ? "Filter" : Parts.counted(conditions, "filter"));
            Widgets.toggleClass(button, "lit", conditions > 0);
        });
        FilterBuilder builder = new FilterBuilder(browser.page().filter());
        button.setOnAction(event ->
                showUnder(button, 360, new VBox(8, Widgets.label("Show the records where", "caption"), builder)));
        return button;
    }

    private Button columnsButton() {
        Button button = tool("Columns", Feather.COLUMNS, "quiet", "columns-button");
        button.setOnAction(event -> {
            VBox list = Widgets.styled(new VBox(), "column-list");
            Runnable fill = () -> list.getChildren()
                    .setAll(browser.columns().all().stream()
                            .map(this::switchFor)
                            .toList());
            fill.run();
            Button reset = Widgets.button(
                    "Reset Columns",
                    () -> {
                        browser.columns().reset();
                        fill.run();
                    },
                    "small");
            showUnder(button, 250, new VBox(10, list, reset));
        });
        return button;
    }

    private Node switchFor(Column column) {
        CheckBox box = new CheckBox(column.name());
        box.setMnemonicParsing(false);
        box.setGraphic(Widgets.icon(ColumnIcons.of(column)));
        box.setSelected(browser.columns().visible().contains(column));
        box.setOnAction(event -> {
            browser.columns().show(column.name(), box.isSelected());
            box.setSelected(browser.columns().visible().contains(column));
        });
        return box;
    }

    private void showUnder(Button button, double width, Region content) {
        ScrollPane scroller = Widgets.scrolling(Widgets.styled(content, "panel-content"));
        scroller.prefViewportHeightProperty().bind(content.heightProperty());
        scroller.setMaxHeight(Math.min(
                TALLEST_PANEL,
                getScene().getHeight() - localToScene(0, getHeight()).getY() - 20));
        VBox card = Looks.dressed(new VBox(scroller), "tool-panel");
        card.setPrefWidth(width);
        new Flyout(card).show(button, new Point2D(0, button.getHeight() + 6));
        card.requestFocus();
    }
}
