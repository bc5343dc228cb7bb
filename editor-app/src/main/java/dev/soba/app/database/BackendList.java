package dev.soba.app.database;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.ui.Command;
import dev.soba.app.ui.Sheet;
import dev.soba.app.ui.Widgets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Every backend on this computer, with what can be done to it. */
public final class BackendList extends VBox {
    private static final String ROOMY = "roomy";

    private final BackendsViewModel model;
    private final DataOpener data;
    private final Function<BackendViewModel, Optional<Command>> attach;
    private final VBox rows = new VBox();

    /** The launcher's list, where no project is open. */
    public BackendList(BackendsViewModel model, DataOpener data) {
        this(model, data, backend -> Optional.empty());
        getStyleClass().add(ROOMY);
        model.reload();
    }

    BackendList(BackendsViewModel model, DataOpener data, Function<BackendViewModel, Optional<Command>> attach) {
        this.model = model;
        this.data = data;
        this.attach = attach;
        Parts.dressed(this).getStyleClass().add("backend-list");
        getChildren().addAll(Parts.message(model.troubleProperty(), "error-text"), rows);
        Parts.whileShown(this, model.allProperty(), this::show);
    }

    public void askForNew() {
        Sheet.askName(this, "New backend", "", "Create", name -> model.objectionTo(name, ""), model::create);
    }

    private void show(List<BackendViewModel> backends) {
        rows.getChildren().setAll(backends.stream().map(this::row).toList());
        if (backends.isEmpty()) {
            rows.getChildren()
                    .add(Widgets.emptyState(
                            Feather.DATABASE,
                            "No backends yet",
                            "Each project gets its own when you open it. Create one to share data between projects."));
        }
    }

    private Node row(BackendViewModel backend) {
        HBox row = styled(Parts.line(), "backend-row");
        Parts.whileShown(row, backend.statusProperty(), status -> fill(row, backend));
        Parts.whileShown(row, backend.entryProperty(), entry -> fill(row, backend));
        return row;
    }

    private void fill(HBox row, BackendViewModel backend) {
        BackendViewModel.Status status = backend.status();
        String name = backend.entry().name();
        String state = status.contents()
                .map(contents -> "Running on port " + contents.address().getPort())
                .orElse(status.word());
        String users = backend.entry().projects().isEmpty()
                ? "no project"
                : Parts.counted(backend.entry().projects().size(), "project");
        Button open = Widgets.button("", () -> manage(backend), "quiet", "open-backend");
        open.setAccessibleText(name);
        open.setGraphic(Parts.line(
                Parts.dot(status), new VBox(2, label(name, "strong"), label(state + " · " + users, "caption"))));
        open.setMinWidth(0);
        open.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(open, Priority.ALWAYS);
        Button more = styled(Widgets.iconButton(Feather.MORE_HORIZONTAL, "More about " + name, () -> {}), "more");
        more.setOnAction(event -> menuOf(backend).show(more, Side.BOTTOM, 0, 2));
        row.getChildren().setAll(open, Parts.startOrStop(backend), more);
        if (getStyleClass().contains(ROOMY)) {
            row.getChildren().add(1, Widgets.button("Manage Data", () -> data.open(backend), "small", "open-data"));
        }
    }

    private void manage(BackendViewModel backend) {
        new BackendSheet(backend, BackendSheet.Page.OVERVIEW, data).show(this);
    }

    private ContextMenu menuOf(BackendViewModel backend) {
        String name = backend.entry().name();
        ContextMenu menu = new ContextMenu(
                Command.of("Manage Data", () -> data.open(backend)).menuItem(),
                Command.of("Details…", () -> manage(backend)).menuItem(),
                Command.of(
                                "Rename…",
                                () -> Sheet.askName(
                                        this,
                                        "Rename backend",
                                        name,
                                        "Rename",
                                        typed -> model.objectionTo(typed, name),
                                        typed -> model.rename(backend, typed)))
                        .menuItem(),
                new SeparatorMenuItem(),
                Command.of("Delete…", () -> confirmDeletion(backend)).menuItem());
        attach.apply(backend).ifPresent(command -> menu.getItems().add(0, command.menuItem()));
        return menu;
    }

    private void confirmDeletion(BackendViewModel backend) {
        List<String> projects = backend.entry().projects();
        Sheet.confirm(
                this,
                "Delete “" + backend.entry().name() + "”?",
                "Its records, users, files and backups are deleted for good."
                        + (projects.isEmpty()
                                ? ""
                                : " These projects use it, and will find it empty:\n" + String.join("\n", projects)),
                "Delete Backend",
                () -> model.delete(backend));
    }
}
