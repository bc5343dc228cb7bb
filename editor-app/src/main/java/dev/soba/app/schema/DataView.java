package dev.soba.app.schema;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.BackendViewModel;
import dev.soba.app.database.BackendViewModel.Phase;
import dev.soba.app.database.BackendViewModel.Status;
import dev.soba.app.database.Parts;
import dev.soba.app.schema.diagram.Diagram;
import dev.soba.app.transfer.ImportSheet;
import dev.soba.app.transfer.SchemaExportSheet;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import java.util.Optional;
import java.util.Set;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Subscription;
import org.kordamp.ikonli.feather.Feather;

/** A backend's tables and records, in the whole window. */
public final class DataView extends BorderPane implements AutoCloseable {
    /** Quit, Close Project and Save. The window's other shortcuts would act on the canvas that this view covers. */
    private static final Set<KeyCode> WINDOW_SHORTCUTS = Set.of(KeyCode.Q, KeyCode.W, KeyCode.S);

    private final BackendViewModel backend;
    private final HBox state = Parts.line();
    private final HBox tools = Parts.line();
    private final Subscription toStatus;
    private Subscription toContents = Subscription.EMPTY;

    /**
     * Makes the view, which follows the backend until it is closed.
     *
     * @param table the table to start with, if there is one of that name
     * @param origin names the place to which {@code leave} goes back
     */
    public DataView(
            BackendViewModel backend,
            String table,
            ProjectNodes nodes,
            Background background,
            String origin,
            Runnable leave) {
        this.backend = backend;
        Button back = Widgets.button(origin, leave, "quiet", "leave-data");
        back.setGraphic(Widgets.icon(Feather.ARROW_LEFT));
        back.setMinWidth(0);
        Widgets.hinted(
                back,
                Command.of("Back to " + origin, leave).on("Shortcut+Shift+D").hint());
        setTop(styled(
                new HBox(
                        back,
                        styled(new Region(), "divider"),
                        Widgets.icon(Feather.DATABASE),
                        label(backend.entry().name(), "strong"),
                        state,
                        new Spacer(),
                        tools),
                "data-bar"));
        styled(Looks.dressed(this), "data-view");
        addEventHandler(KeyEvent.KEY_PRESSED, event -> handleKey(event, leave));
        toStatus = backend.statusProperty().subscribe(status -> {
            release();
            state.getChildren().setAll(Parts.dot(status), label(status.word(), "muted"));
            status.contents()
                    .ifPresentOrElse(
                            contents -> showContents(new DataViewModel(
                                    contents,
                                    background,
                                    nodes,
                                    backend.entry().projects().size(),
                                    table)),
                            () -> setCenter(notRunning(status)));
        });
    }

    @Override
    public void close() {
        toStatus.unsubscribe();
        release();
    }

    private void release() {
        toContents.unsubscribe();
        toContents = Subscription.EMPTY;
        tools.getChildren().clear();
        setLeft(null);
    }

    private static void handleKey(KeyEvent event, Runnable leave) {
        if (event.isShortcutDown() && event.isShiftDown() && event.getCode() == KeyCode.D) {
            leave.run();
        }
        if (event.getCode().isFunctionKey()
                || (event.isShortcutDown() && !WINDOW_SHORTCUTS.contains(event.getCode()))) {
            event.consume();
        }
    }

    private void showContents(DataViewModel model) {
        TablePage page = new TablePage(model);
        Runnable arrange = () -> {
            if (model.showsDiagramProperty().get()) {
                setCenter(diagram(model));
            } else if (model.shownProperty().getValue().isPresent()) {
                setCenter(page);
            } else {
                setCenter(model.tables().isEmpty() ? null : noTables(model));
            }
        };
        ObservableValue<Boolean> isRead = model.contents().tablesProperty().map(tables -> !tables.isEmpty());
        toContents = Subscription.combine(
                model.showsDiagramProperty().subscribe(shown -> arrange.run()),
                model.shownProperty().map(Optional::isPresent).subscribe((before, now) -> arrange.run()),
                isRead.subscribe((before, now) -> arrange.run()),
                page::close,
                model::close);
        setLeft(new TableSidebar(model));
        tools.getChildren()
                .setAll(
                        Looks.button(
                                "Import…",
                                Feather.DOWNLOAD,
                                () -> importSheet(model).show(this),
                                "import"),
                        Looks.button(
                                "Export Schema…",
                                Feather.UPLOAD,
                                () -> new SchemaExportSheet(model.data(), model.background()).show(this),
                                "export-schema"),
                        Looks.button(
                                "New Table", Feather.PLUS, () -> new NewTableSheet(model).show(this), "new-table"));
    }

    private static ImportSheet importSheet(DataViewModel model) {
        return new ImportSheet(model.data(), Optional.empty(), model.background(), model::showImported);
    }

    private static Node diagram(DataViewModel model) {
        Diagram diagram = new Diagram(table -> model.show(table, DataViewModel.Tab.FIELDS));
        Parts.whileShown(diagram, model.contents().tablesProperty().map(summaries -> model.tables()), diagram::show);
        return diagram;
    }

    private Node noTables(DataViewModel model) {
        return withButtons(
                Widgets.emptyState(
                        Feather.GRID,
                        "No tables yet",
                        "A table is like a sheet: a record in each row, and a field in each column."),
                Widgets.button("Create Your First Table", () -> new NewTableSheet(model).show(this), "accent"),
                Widgets.button("Import a File…", () -> importSheet(model).show(this)));
    }

    private Node notRunning(Status status) {
        if (status.isOn() || status.phase() == Phase.STOPPING) {
            return Widgets.emptyState(Feather.POWER, status.word(), "This takes a second or two.");
        }
        return withButtons(
                status.phase() == Phase.FAILED
                        ? Widgets.emptyState(Feather.ALERT_TRIANGLE, status.word(), status.detail())
                        : Widgets.emptyState(
                                Feather.POWER,
                                "The backend is stopped",
                                "Start it to see and change its tables and records."),
                Widgets.button("Start Backend", backend::start, "accent"));
    }

    private static Node withButtons(VBox emptyState, Button... buttons) {
        emptyState.getChildren().add(styled(new HBox(buttons), "next-steps"));
        return emptyState;
    }
}
