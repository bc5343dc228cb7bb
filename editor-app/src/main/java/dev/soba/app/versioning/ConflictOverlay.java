package dev.soba.app.versioning;

import static dev.soba.app.ui.Widgets.styled;

import dev.soba.app.canvas.GraphCanvas;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.Overlay.Callout;
import dev.soba.app.session.EditorSession;
import dev.soba.app.ui.Widgets;
import dev.soba.core.merge.Conflict;
import dev.soba.core.project.Component;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** The conflicts of the open component on the canvas. */
final class ConflictOverlay implements Overlay {
    private final Map<String, Conflict> byNode;
    private final List<Callout> callouts;

    private record Sight(Map<String, Conflict> byNode, Optional<String> carded, Optional<Conflict> withoutNode) {}

    private ConflictOverlay(Map<String, Conflict> byNode, List<Callout> callouts) {
        this.byNode = byNode;
        this.callouts = callouts;
    }

    /** A conflict that belongs to no node shows in the canvas's corner. */
    static void addTo(GraphCanvas canvas, EditorSession session, VersionsViewModel versions) {
        ObjectProperty<Sight> sight = new SimpleObjectProperty<>(sightOf(session));
        session.stateProperty().subscribe(state -> sight.set(sightOf(session)));
        ObjectProperty<Overlay> overlay = new SimpleObjectProperty<>(NONE);
        StackPane corner = new StackPane();
        sight.subscribe(now -> {
            Function<Conflict, Region> card =
                    conflict -> styled(new ConflictCard(session, versions, conflict), "floating", "on-canvas");
            overlay.set(
                    now.byNode.isEmpty()
                            ? NONE
                            : new ConflictOverlay(
                                    now.byNode,
                                    now.carded.stream()
                                            .map(id -> new Callout(
                                                    id, card.apply(Objects.requireNonNull(now.byNode.get(id)))))
                                            .toList()));
            corner.getChildren().setAll(now.withoutNode.map(card).stream().toList());
            Widgets.show(corner, now.withoutNode.isPresent());
        });
        canvas.addOverlay(overlay);
        canvas.addLegend(corner);
    }

    private static Sight sightOf(EditorSession session) {
        Map<String, Conflict> byNode = new LinkedHashMap<>();
        List<Conflict> others = new ArrayList<>();
        for (Conflict conflict : Conflict.allIn(session.project())) {
            Optional<Component> component = conflict.componentIn(session.project());
            if (component.isEmpty()
                    || component.get().name().equals(session.selection().component())) {
                component
                        .flatMap(found -> found.graph().node(conflict.node()))
                        .ifPresentOrElse(node -> byNode.putIfAbsent(node.id(), conflict), () -> others.add(conflict));
            }
        }
        // More than one card would hide the graph.
        Optional<String> carded = session.selection()
                .onlyNodeId()
                .filter(byNode::containsKey)
                .or(() -> byNode.keySet().stream().findFirst());
        return new Sight(byNode, carded, others.stream().findFirst());
    }

    @Override
    public List<Mark> marksOn(String nodeId) {
        return byNode.containsKey(nodeId)
                ? List.of(
                        new Mark.Ring(ChangeOverlay.REMOVED),
                        new Mark.Badge(ChangeOverlay.REMOVED, Feather.GIT_MERGE, "Conflict"))
                : List.of();
    }

    @Override
    public List<Callout> callouts() {
        return callouts;
    }
}
