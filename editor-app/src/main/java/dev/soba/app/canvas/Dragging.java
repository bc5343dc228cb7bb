package dev.soba.app.canvas;

import dev.soba.app.canvas.gesture.DropPlace;
import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Gesture.Move;
import dev.soba.app.canvas.gesture.Gesture.Press;
import dev.soba.app.canvas.gesture.Gesture.Resize;
import dev.soba.app.canvas.gesture.Load;
import dev.soba.app.canvas.gesture.Snap;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.session.EditorSession;
import dev.soba.core.edit.ChangeFrame;
import dev.soba.core.edit.Edit;
import dev.soba.core.edit.MoveNodes;
import dev.soba.core.edit.Reparent;
import dev.soba.core.project.Component;
import dev.soba.core.project.Frame;
import dev.soba.core.project.Position;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Moves nodes and frames with the pointer, and resizes frames. */
record Dragging(EditorSession session, CanvasViewModel canvas, BooleanSupplier snapsToGrid) {
    private static final double SNAP_PIXELS = 5;
    /** A child that is dragged less than this snaps back, so that a slip of the hand does not break a layout. */
    private static final double DETACH_DISTANCE = 40;

    Optional<Gesture> start(Press press) {
        Set<String> selected = session.selection().nodeIds();
        if (session.isReadOnly()) {
            return Optional.empty();
        }
        if (press.target() instanceof Target.FrameEdge edge) {
            return Optional.of(new Resize(press.at(), edge, edge.box()));
        }
        Optional<Load> load = press.target() instanceof Target.OfFrame part
                ? Optional.of(Load.of(canvas.layout(), part.box()))
                : press.target()
                        .ownerCard()
                        .filter(card -> selected.contains(card.id()))
                        .map(card -> Load.of(canvas.layout(), selected));
        return load.map(carried -> new Move(press.at(), carried, Snap.free(Point2D.ZERO), Optional.empty()));
    }

    Move moved(Move move, Point2D point, boolean freely) {
        Load load = move.load();
        Optional<DropPlace> drop = dropPlace(load, point);
        Point2D offset = point.subtract(move.from());
        return new Move(
                move.from(), load, freely || drop.isPresent() ? Snap.free(offset) : snapped(load, offset), drop);
    }

    Resize resized(Resize resize, Point2D point) {
        Target.FrameEdge edge = resize.edge();
        Rectangle2D old = edge.box().bounds();
        Point2D offset = point.subtract(resize.from());
        double width = Math.max(Frame.SMALLEST_WIDTH, old.getWidth() + edge.horizontal() * offset.getX());
        double height = Math.max(Frame.SMALLEST_HEIGHT, old.getHeight() + edge.vertical() * offset.getY());
        Rectangle2D area = new Rectangle2D(
                edge.horizontal() < 0 ? old.getMaxX() - width : old.getMinX(),
                edge.vertical() < 0 ? old.getMaxY() - height : old.getMinY(),
                width,
                height);
        return new Resize(resize.from(), edge, edge.box().resized(area, canvas.labels()));
    }

    void drop(Resize resize) {
        session.apply(new ChangeFrame(
                "Resize Frame",
                component().name(),
                resize.resized().index(),
                resize.resized().frame()));
    }

    void drop(Move move) {
        String component = component().name();
        Load load = move.load();
        session.apply(load.block()
                .<Edit>map(block -> block.shifted(move.snap().offset()).placing("Move Frame", component))
                .or(() -> move.drop().map(place -> new Reparent(component, load.cardIds(), place.slot())))
                .orElseGet(() -> new MoveNodes(component, positionsAfter(move))));
    }

    /** Children leave their tree only when nothing but children is dragged, and far enough. */
    private Map<String, Position> positionsAfter(Move move) {
        List<Card> tops = move.load().tops();
        List<Card> roots = tops.stream()
                .filter(card -> component().graph().parentOf(card.id()).isEmpty())
                .toList();
        boolean detaching = roots.isEmpty() && move.snap().offset().magnitude() > DETACH_DISTANCE;
        Map<String, Position> positions = new HashMap<>();
        (detaching ? tops : roots)
                .forEach(card -> positions.put(card.id(), move.placed(card).position()));
        return positions;
    }

    private Snap snapped(Load load, Point2D offset) {
        double scale = canvas.viewport().scale();
        if (snapsToGrid.getAsBoolean()) {
            return Snap.toGrid(load.bounds(), offset);
        }
        if (scale < Viewport.SMALLEST_DETAILED_SCALE) {
            return Snap.free(offset);
        }
        Rectangle2D view = canvas.visibleArea();
        Stream<Rectangle2D> others = load.block().isPresent()
                ? canvas.layout().frames().stream()
                        .filter(box -> !load.carries(box))
                        .map(FrameBox::bounds)
                        .filter(view::intersects)
                : canvas.layout().cardsIn(view).stream()
                        .filter(card -> !load.cardIds().contains(card.id()))
                        .map(Card::bounds);
        return Snap.toOthers(load.bounds(), offset, others.toList(), SNAP_PIXELS / scale);
    }

    private Optional<DropPlace> dropPlace(Load load, Point2D point) {
        Component component = component();
        return load.block().isEmpty()
                        && load.tops().stream().allMatch(card -> session.ports().isVisual(component, card.node()))
                ? DropPlace.at(point, canvas.layout(), component.graph(), load.cardIds())
                : Optional.empty();
    }

    private Component component() {
        return session.component().orElseThrow();
    }
}
