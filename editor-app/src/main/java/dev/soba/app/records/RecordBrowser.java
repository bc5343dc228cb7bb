package dev.soba.app.records;

import dev.soba.app.database.ChangeFeed;
import dev.soba.app.database.Parts;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.Backend;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One table of a running backend, to browse and edit like a spreadsheet. */
public final class RecordBrowser extends BorderPane {
    private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");

    private final BrowserViewModel browser;
    private final RecordCommands commands;
    private final RecordGrid grid;
    private final StackPane placeholder = new StackPane();
    private final ChangeFeed feed;

    /**
     * Starts to load the first page, and follows the backend until it is closed.
     *
     * @param showRecord gets the table and the id of a record that the user wants to go to
     */
    public RecordBrowser(Backend backend, String table, Background background, BiConsumer<String, String> showRecord) {
        browser = new BrowserViewModel(backend.data(), table, background, ZoneId.systemDefault());
        browser.open();
        Consumer<Link> follow = link -> showRecord.accept(link.table(), link.id());
        ValuePickers pickers =
                new ValuePickers(browser, new Thumbnails(backend.data().uploads(), background));
        commands = new RecordCommands(browser, pickers, this, follow);
        grid = new RecordGrid(browser, pickers, follow, placeholder);
        grid.setMenu(() -> commands.menu(grid::edit));
        BrowserToolbar toolbar = new BrowserToolbar(browser, commands, grid::focus);
        Looks.dressed(this, "record-browser");
        setTop(toolbar);
        setCenter(new StackPane(grid, bulkBar()));
        setBottom(new BrowserFooter(browser));
        addEventHandler(KeyEvent.KEY_PRESSED, key -> {
            if (FIND.match(key)) {
                toolbar.focusSearch();
                key.consume();
            } else if (!(key.getTarget() instanceof TextInputControl)) {
                commands.handleKey(key);
            }
        });
        browser.page().shownProperty().subscribe(shown -> explainEmptiness());
        browser.page().failureProperty().subscribe(cause -> explainEmptiness());
        feed = ChangeFeed.open(
                backend.address(),
                backend.adminKey(),
                List.of(ChangeFeed.RECORDS, ChangeFeed.SCHEMA),
                new LiveChanges(table, background.ui(), this::follow));
    }

    /** Selects a record, or shows it alone if it is not on the page. */
    public void reveal(String id) {
        browser.reveal(id);
        grid.focus();
    }

    /** Saves the cell that is being edited, and stops following the backend. */
    public void close() {
        browser.page().close();
        grid.finishEditing();
        feed.close();
    }

    private void follow(Set<String> changedTables) {
        if (changedTables.stream().anyMatch(browser.page()::dependsOn)) {
            browser.page().refresh();
        }
    }

    private Node bulkBar() {
        Set<String> ticked = browser.selection().ticked();
        Label count = Widgets.label("", "strong");
        HBox bar = Widgets.styled(
                Parts.line(
                        count,
                        Widgets.button("Deselect", ticked::clear, "quiet"),
                        Widgets.button("Delete…", commands.deleteTicked()::run, "danger")),
                "floating",
                "bulk-bar");
        bar.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        bar.setVisible(false);
        StackPane.setAlignment(bar, Pos.BOTTOM_CENTER);
        StackPane.setMargin(bar, new Insets(24));
        browser.selection().ticked().subscribe(() -> {
            count.setText(Parts.counted(ticked.size(), "record") + " selected");
            bar.setVisible(!ticked.isEmpty());
        });
        return bar;
    }

    private void explainEmptiness() {
        PageViewModel page = browser.page();
        String failure = page.failureProperty().getValue();
        if (!page.shown().isLoaded() || !page.shown().rows().isEmpty()) {
            placeholder.getChildren().clear();
        } else if (!failure.isEmpty()) {
            explain(
                    Widgets.emptyState(Feather.ALERT_TRIANGLE, "The records cannot be shown", failure),
                    Widgets.button(page.criteria().narrows() ? "Show All Records" : "Try Again", page::showAll));
        } else if (page.shown().request().criteria().narrows()) {
            boolean wantsOne = !page.shown().request().criteria().only().isEmpty();
            explain(
                    wantsOne
                            ? Widgets.emptyState(
                                    Feather.SEARCH,
                                    "This record is gone",
                                    "It was deleted, or never was in this table.")
                            : Widgets.emptyState(
                                    Feather.SEARCH, "No records match", "Try other words, or loosen the filter."),
                    Widgets.button("Show All Records", page::showAll));
        } else {
            explain(
                    Widgets.emptyState(
                            Feather.INBOX,
                            "No records yet",
                            "Add one, paste rows from a spreadsheet, or let your app create them."),
                    Widgets.button("New Record", commands.create()::run, "accent"),
                    Widgets.button("Import a File…", commands.importFile()::run));
        }
    }

    private void explain(VBox state, Button... actions) {
        state.getChildren().add(Widgets.styled(Parts.line(actions), "empty-actions"));
        placeholder.getChildren().setAll(state);
    }
}
