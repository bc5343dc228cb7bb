package dev.soba.app.canvas;

import dev.soba.app.canvas.Gesture.Hover;
import dev.soba.app.canvas.Gesture.Marquee;
import dev.soba.app.canvas.Gesture.Move;
import dev.soba.app.canvas.Gesture.Press;
import dev.soba.app.canvas.Gesture.Wiring;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.Fragment;
import dev.soba.core.edit.MoveNodes;
import dev.soba.core.edit.Reparent;
import dev.soba.core.project.Component;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import dev.soba.core.project.Position;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;

/** Turns presses and drags of the primary button, in canvas units, into selections and edits. */
final class PointerViewModel {
    private static final double DRAG_PIXELS = 4;
    private static final double WIRE_REACH_PIXELS = 6;
    private static final double CONNECTOR_REACH_PIXELS = 11;
    /** A child that is dragged less than this snaps back, so that a slip of the hand does not break a layout. */
    private static final double DETACH_DISTANCE = 40;

    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final BiConsumer<Node, Node> askForPorts;
    private final ObjectProperty<Gesture> gesture = new SimpleObjectProperty<>(Gesture.NONE);

    PointerViewModel(EditorSession session, CanvasViewModel canvas, BiConsumer<Node, Node> askForPorts) {
        this.session = session;
        this.canvas = canvas;
        this.askForPorts = askForPorts;
        canvas.layoutProperty().subscribe((before, after) -> cancel());
    }

    ObservableValue<Gesture> gestureProperty() {
        return gesture;
    }

    Gesture gesture() {
        return gesture.get();
    }

    void hover(Point2D point) {
        Card card = connectorAt(point).or(() -> layout().cardAt(point)).orElse(null);
        gesture.set(new Hover(card, card == null ? wireAt(point).orElse(null) : null));
    }

    void press(Point2D point, boolean extending) {
        Optional<Card> source = connectorAt(point);
        if (source.isPresent()) {
            gesture.set(new Wiring(source.get(), point, null));
            return;
        }
        Card card = layout().cardAt(point).orElse(null);
        if (!extending) {
            selectAt(point);
        } else if (card != null) {
            Set<String> ids = new HashSet<>(session.selection().nodeIds());
            if (!ids.remove(card.id())) {
                ids.add(card.id());
            }
            session.selectNodes(ids);
        }
        gesture.set(new Press(point, card, extending));
    }

    /** Selects what is at a point. A node that is selected already keeps the others with it. */
    void selectAt(Point2D point) {
        Card card = layout().cardAt(point).orElse(null);
        if (card == null) {
            session.select(wireAt(point)
                    .map(wire -> session.selection().withWire(wire.connection()))
                    .orElseGet(() -> session.selection().withNodes(Set.of())));
        } else if (!session.selection().nodeIds().contains(card.id())) {
            session.selectNodes(Set.of(card.id()));
        }
    }

    void selectOnly(String nodeId) {
        session.selectNodes(Set.of(nodeId));
    }

    void drag(Point2D point) {
        if (gesture() instanceof Press press && press.at().distance(point) > units(DRAG_PIXELS)) {
            startDrag(press);
        }
        if (gesture() instanceof Marquee marquee) {
            gesture.set(new Marquee(marquee.from(), point, marquee.kept()));
        } else if (gesture() instanceof Move move) {
            gesture.set(new Move(
                    move.from(),
                    point,
                    move.tops(),
                    move.carried(),
                    dropPlace(move, point).orElse(null)));
        } else if (gesture() instanceof Wiring wiring) {
            boolean leftConnector = point.distance(wiring.source().connector()) > units(2 * CONNECTOR_REACH_PIXELS);
            Card target = layout().cardNear(point, units(WIRE_REACH_PIXELS), card -> leftConnector)
                    .orElse(null);
            gesture.set(new Wiring(wiring.source(), point, target));
        }
    }

    void release(Point2D point) {
        drag(point); // After a quick flick, the last drag event can lie well short of the release.
        Gesture ended = gesture();
        if (ended instanceof Press press && press.card() != null && !press.extending()) {
            session.selectNodes(Set.of(press.card().id()));
        } else if (ended instanceof Marquee) {
            session.selectNodes(shownSelection());
        } else if (ended instanceof Move move) {
            drop(move);
        } else if (ended instanceof Wiring wiring && wiring.target() != null) {
            askForPorts.accept(wiring.source().node(), wiring.target().node());
        }
        hover(point);
    }

    void cancel() {
        gesture.set(Gesture.NONE);
    }

    /** The nodes that look selected: during a marquee, those that will be. */
    Set<String> shownSelection() {
        if (gesture() instanceof Marquee marquee) {
            Set<String> ids = new HashSet<>(marquee.kept());
            layout().cardsIn(marquee.area()).forEach(card -> ids.add(card.id()));
            return ids;
        }
        return session.selection().nodeIds();
    }

    Optional<Card> connectorAt(Point2D point) {
        double reach = units(CONNECTOR_REACH_PIXELS);
        // On a tiny card the connector's reach would leave nothing to grab.
        return session.isReadOnly() || reach > Card.WIDTH / 4
                ? Optional.empty()
                : layout().cardNear(point, reach, card -> card.connector().distance(point) <= reach);
    }

    private void startDrag(Press press) {
        Set<String> selected = session.selection().nodeIds();
        if (press.card() == null) {
            gesture.set(new Marquee(press.at(), press.at(), press.extending() ? selected : Set.of()));
        } else if (!session.isReadOnly() && selected.contains(press.card().id())) {
            Graph picked = Fragment.of(component().graph(), selected);
            List<Card> tops = picked.roots().stream()
                    .flatMap(node -> layout().card(node.id()).stream())
                    .toList();
            Set<String> carried = picked.nodes().stream().map(Node::id).collect(Collectors.toSet());
            gesture.set(new Move(press.at(), press.at(), tops, carried, null));
        }
    }

    private Optional<DropPlace> dropPlace(Move move, Point2D point) {
        Component component = component();
        return move.tops().stream().allMatch(card -> session.ports().isVisual(component, card.node()))
                ? DropPlace.at(point, layout(), component.graph(), move.carried())
                : Optional.empty();
    }

    private void drop(Move move) {
        Component component = component();
        if (move.drop() != null) {
            session.apply(
                    new Reparent(component.name(), move.carried(), move.drop().slot()));
            return;
        }
        // Children leave their tree only when nothing but children is dragged, and far enough.
        List<Card> roots = move.tops().stream()
                .filter(card -> component.graph().parentOf(card.id()).isEmpty())
                .toList();
        boolean detaching = roots.isEmpty() && move.offset().magnitude() > DETACH_DISTANCE;
        Map<String, Position> positions = new HashMap<>();
        for (Card card : detaching ? move.tops() : roots) {
            positions.put(card.id(), move.placed(card).position());
        }
        session.apply(new MoveNodes(component.name(), positions));
    }

    private Optional<Wire> wireAt(Point2D point) {
        return layout().wireNear(point, units(WIRE_REACH_PIXELS));
    }

    private double units(double pixels) {
        return pixels / canvas.viewport().scale();
    }

    private GraphLayout layout() {
        return canvas.layout();
    }

    private Component component() {
        return session.component().orElseThrow();
    }
}
