package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.database.Parts;
import dev.soba.app.records.RecordBrowser;
import dev.soba.app.schema.DataViewModel.Tab;
import dev.soba.app.transfer.ImportSheet;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One table: its records, its fields or its access rules. */
final class TablePage extends BorderPane implements AutoCloseable {
    private final DataViewModel model;
    private final Label title = label("", "heading", "table-title");
    private final Button more =
            styled(Widgets.iconButton(Feather.MORE_HORIZONTAL, "More about this table", this::showMenu), "table-menu");
    private final ScrollPane scroller = Widgets.scrolling(new VBox());
    private @Nullable AccessPage access;
    private @Nullable RecordBrowser browser;
    private List<Column> browsedColumns = List.of();

    TablePage(DataViewModel model) {
        this.model = model;
        HBox tabs = Widgets.segments(List.of(Tab.values()), model.tabProperty(), tab -> new ToggleButton(tab.title()));
        HBox heading = styled(Parts.line(title, more), "table-heading");
        Region balance = new Region();
        for (Region side : List.of(heading, balance)) {
            side.setPrefWidth(0);
            HBox.setHgrow(side, Priority.ALWAYS);
        }
        setTop(styled(new HBox(heading, tabs, balance), "table-bar"));
        setMinSize(0, 0);
        model.shownProperty().subscribe(table -> show());
        model.tabProperty().subscribe((before, now) -> show());
    }

    @Override
    public void close() {
        access = null;
        closeBrowser();
    }

    private void show() {
        model.shownProperty().getValue().ifPresentOrElse(this::show, this::close);
    }

    private void show(Table table) {
        if (!table.name().equals(title.getText())) {
            close();
            scroller.setVvalue(0);
        }
        if (model.tabProperty().get() == Tab.RECORDS) {
            browsedColumns = table.columns();
        } else if (!table.columns().containsAll(browsedColumns)) {
            closeBrowser(); // Its filter and order may speak of a field that is no more.
        }
        title.setText(table.name());
        more.setVisible(!SystemTables.isVisible(table.name()));
        setCenter(
                switch (model.tabProperty().get()) {
                    case RECORDS -> browserOf(table.name());
                    case FIELDS -> scrolled(new FieldsPage(model, table));
                    case ACCESS -> scrolled(accessOf(table));
                });
    }

    private Node scrolled(Node page) {
        scroller.setContent(page);
        return scroller;
    }

    private RecordBrowser browserOf(String table) {
        if (browser == null) {
            browser = new RecordBrowser(model.contents().backend(), table, model.background(), this::showRecord);
        }
        return browser;
    }

    private void closeBrowser() {
        if (browser != null) {
            browser.close();
            browser = null;
        }
    }

    private void showRecord(String table, String id) {
        if (model.summaryOf(table).isPresent()) {
            model.show(table, Tab.RECORDS);
            browserOf(table).reveal(id);
        } else {
            Sheet.tell(this, "This link leads nowhere", "There is no table “" + table + "” to show.");
        }
    }

    private Node accessOf(Table table) {
        if (access == null) {
            access = new AccessPage(
                    new AccessViewModel(model.data(), table.name(), model.background(), model.contents()::refresh),
                    table);
        }
        access.show(table);
        return access;
    }

    private void showMenu() {
        Table table = model.shownProperty().getValue().orElseThrow();
        new ContextMenu(
                        Command.of(
                                        "Import into This Table…",
                                        () -> new ImportSheet(
                                                        model.data(),
                                                        Optional.of(table.name()),
                                                        model.background(),
                                                        model::showImported)
                                                .show(this))
                                .menuItem(),
                        Command.of("Rename Table…", () -> new RenameTableSheet(model, table.name()).show(this))
                                .menuItem(),
                        new SeparatorMenuItem(),
                        Command.of("Delete Table…", () -> new Removals(model, table, this).askForTable())
                                .menuItem())
                .show(more, Side.BOTTOM, 0, 2);
    }
}
