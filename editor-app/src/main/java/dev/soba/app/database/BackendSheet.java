package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** Everything about one backend, a page at a time. */
final class BackendSheet {
    private final BackendViewModel backend;
    private final DataOpener data;
    private final Sheet sheet;
    private final ObjectProperty<Page> page;
    private final BorderPane frame = styled(new BorderPane(), "backend-page");
    private final HBox state = Parts.line();

    enum Page {
        OVERVIEW("Overview", Feather.DATABASE),
        OUTBOX("Outbox", Feather.INBOX),
        MAIL("Mail settings", Feather.MAIL),
        ORIGINS("Allowed origins", Feather.GLOBE),
        HISTORY("History and alerts", Feather.BELL),
        BACKUPS("Backups", Feather.ARCHIVE);

        private final String title;
        private final Feather icon;

        Page(String title, Feather icon) {
            this.title = title;
            this.icon = icon;
        }

        String title() {
            return title;
        }

        Ikon icon() {
            return icon;
        }
    }

    BackendSheet(BackendViewModel backend, Page first, DataOpener data) {
        this.data = data;
        sheet = new Sheet(backend.entry().name(), 820);
        this.backend = backend;
        page = new SimpleObjectProperty<>(first);
    }

    void show(Node anchor) {
        HBox tabs = Widgets.segments(List.of(Page.values()), page, each -> new ToggleButton(each.title()));
        sheet.content(Parts.dressed(new VBox(18, Parts.line(tabs, new Spacer(), state), frame)));
        sheet.action("Done", sheet::close, "plain");
        sheet.onClose(
                backend.statusProperty().subscribe(this::showPage).and(page.subscribe(() -> showPage(backend.status())))
                        ::unsubscribe);
        sheet.show(anchor);
    }

    private void showPage(Status status) {
        state.getChildren().setAll(Parts.dot(status), label(status.word(), "muted"), Parts.startOrStop(backend));
        frame.setCenter(status.contents().map(this::pageOf).orElseGet(() -> notRunning(status)));
    }

    private Node pageOf(ContentsViewModel contents) {
        return switch (page.getValue()) {
            case OVERVIEW -> overview(contents);
            case OUTBOX -> new OutboxPage(contents);
            case MAIL -> new MailPage(contents.settings());
            case ORIGINS -> new OriginsPage(contents.settings());
            case HISTORY -> new HistoryPage(contents.settings());
            case BACKUPS -> new BackupsPage(contents.backups());
        };
    }

    private Node overview(ContentsViewModel contents) {
        List<String> projects = backend.entry().projects();
        VBox facts = new VBox(
                10,
                new AddressView(backend.entry(), contents),
                Parts.fact("Data folder", backend.folder().toString()),
                Parts.captioned(
                        "Projects",
                        Parts.advice(
                                projects.isEmpty()
                                        ? "None yet. Open a project, and choose this backend in its Backend panel."
                                        : String.join("\n", projects))));
        List<Region> columns = List.of(
                Widgets.scrolling(facts),
                Parts.captioned("Tables", Widgets.scrolling(new TableList(contents, this::openTable))));
        HBox overview = new HBox(28);
        for (Region column : columns) {
            column.setPrefWidth(0);
            HBox.setHgrow(column, Priority.ALWAYS);
            overview.getChildren().add(column);
        }
        return overview;
    }

    private void openTable(String table) {
        sheet.close();
        data.open(backend, table);
    }

    private static Node notRunning(Status status) {
        return status.phase() == Phase.FAILED
                ? Widgets.emptyState(Feather.ALERT_TRIANGLE, status.word(), status.detail())
                : Widgets.emptyState(
                        Feather.POWER,
                        status.word(),
                        status.isOn()
                                ? "This takes a second or two."
                                : "Start the backend to see its tables, mail and backups.");
    }
}
