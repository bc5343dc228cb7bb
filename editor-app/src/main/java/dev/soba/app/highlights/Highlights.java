package dev.soba.app.highlights;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Background;
import dev.soba.app.ui.Command;
import dev.soba.core.lineage.Lineage;
import dev.soba.core.lineage.Place;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;

/** Puts the highlights and the tracer on a canvas, and gives the commands that start them. */
public final class Highlights {
    private final EditorSession session;
    private final HighlightsViewModel model;
    private final TracerViewModel tracer;

    public Highlights(EditorSession session, GraphCanvas canvas, Background background) {
        this.session = session;
        model = new HighlightsViewModel(session, background);
        tracer = new TracerViewModel(session, model);
        Consumer<Place> goTo = place -> session.reveal(place.component(), place.nodeId());
        ObservableValue<String> component =
                session.stateProperty().map(state -> state.selection().component());
        canvas.addOverlay(model.shownProperty()
                .flatMap(shown -> component.map(
                        name -> shown.isEmpty() ? Overlay.NONE : new HighlightOverlay(shown, name, goTo))));
        canvas.addLegend(new Legend(session, model));
        canvas.addKeyFilter(event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && tracer.step(event.isShiftDown() ? -1 : 1)) {
                event.consume();
            } else if (event.getCode() == KeyCode.ESCAPE && session.selection().isEmpty()) {
                model.dismissAll();
            }
        });
    }

    /** Those that start from the selected node or wire. */
    public List<Command> ofSelection() {
        ObservableValue<Boolean> one = when(() ->
                session.selection().wire() != null || session.selectedNode().isPresent());
        return List.of(
                Command.of("Where Does This Come From?", () -> model.follow(Lineage.Direction.SOURCES))
                        .on("Shortcut+U")
                        .when(one),
                Command.of("What Does This Affect?", () -> model.follow(Lineage.Direction.EFFECTS))
                        .on("Shortcut+Shift+U")
                        .when(one),
                Command.of(
                                "Where Is This Used?",
                                () -> session.selectedNode().map(Node::type).ifPresent(model::findUsesOf))
                        .when(when(() ->
                                session.selectedNode().filter(Node::isInstance).isPresent())),
                Command.of("Trace Its Wires", tracer::startAtNode)
                        .on("Shortcut+Shift+T")
                        .when(when(() -> tracer.firstWire().isPresent())));
    }

    public List<Command> others() {
        return List.of(
                Command.of(
                                "Where Is the Open Component Used?",
                                () -> findUsesOf(session.selection().component()))
                        .when(when(() -> session.component().isPresent())),
                Command.of("Dismiss Highlights", model::dismissAll)
                        .when(model.shownProperty().map(shown -> !shown.isEmpty())));
    }

    public void findUsesOf(String component) {
        model.findUsesOf(component);
    }

    private ObservableValue<Boolean> when(BooleanSupplier condition) {
        return session.stateProperty().map(state -> condition.getAsBoolean());
    }
}
