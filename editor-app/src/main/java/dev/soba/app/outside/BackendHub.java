package dev.soba.app.outside;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.app.ui.Widgets;
import dev.soba.core.outside.Environment;
import dev.soba.core.outside.OutsideBackend;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.secrets.SecretStore;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The ways into the hub: a command, a section of the Backend panel, and the status bar. */
public final class BackendHub {
    private final HubViewModel model;
    private final Node anchor;

    public BackendHub(EditorSession session, SecretStore secrets, Background background, Node anchor) {
        model = new HubViewModel(session, secrets, background);
        this.anchor = anchor;
    }

    public List<Command> commands() {
        return List.of(
                Command.of("Backend Hub…", () -> open(model.activeId())),
                Command.of("Connect an Outside Backend…", this::add).when(!model.isReadOnly()));
    }

    private void open(String id) {
        new HubSheet(model, anchor).show(id);
    }

    private void add() {
        BackendForm.askForNew(model, anchor, added -> {
            HubSheet hub = new HubSheet(model, anchor);
            hub.show(added.id());
            hub.meet(added);
        });
    }

    /** Shows the active backend and the others, or while there is only the project's own, how to add one. */
    public Node section() {
        VBox section = Looks.dressed(styled(new VBox(), "hub-section"));
        model.backendsProperty().subscribe(backends -> {
            boolean isAlone = backends.all().isEmpty();
            Button more = isAlone
                    ? Widgets.button("Connect an Outside Backend…", this::add, "open-hub")
                    : Widgets.button("Backend Hub", () -> open(model.activeId()), "open-hub");
            more.setGraphic(Widgets.icon(isAlone ? Feather.LINK : Feather.SERVER));
            more.setDisable(isAlone && model.isReadOnly());
            section.getChildren().setAll(isAlone ? List.of() : Looks.backendRows(model, "", this::open));
            section.getChildren().add(styled(new StackPane(more), "hub-action"));
            if (!isAlone) {
                section.getChildren().add(styled(Widgets.panelHeader(HubViewModel.OWN_NAME), "divided"));
            }
        });
        return section;
    }

    /** The summary of the project's own backend, or in its place the name of the outside one that is active. */
    public Node summary(Node own) {
        Button outside = Widgets.button("", () -> open(model.activeId()), "quiet", "outside-summary");
        outside.setFocusTraversable(false);
        model.backendsProperty().subscribe(backends -> {
            Optional<OutsideBackend> active = backends.chosenBy(OutsideBackends.ACTIVE);
            Widgets.show(own, active.isEmpty());
            Widgets.show(outside, active.isPresent());
            active.ifPresent(backend -> {
                outside.setGraphic(Widgets.icon(KindFacts.of(backend.kind()).icon()));
                outside.setText(backend.name() + " at " + backend.url()
                        + (backends.environment() == Environment.DEVELOPMENT
                                ? ""
                                : " · " + backends.environment().label()));
            });
        });
        HBox both = new HBox(own, outside);
        both.setAlignment(Pos.CENTER_RIGHT);
        return both;
    }
}
