package dev.soba.app.canvas;

import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Gesture.Hover;
import dev.soba.app.canvas.gesture.Gesture.Marquee;
import dev.soba.app.canvas.gesture.Gesture.Move;
import dev.soba.app.canvas.gesture.Gesture.Press;
import dev.soba.app.canvas.gesture.Gesture.Resize;
import dev.soba.app.canvas.gesture.Gesture.Wiring;
import dev.soba.app.canvas.gesture.HitTest;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;

/** Turns presses and drags of the primary button, in canvas units, into selections and edits. */
final class PointerViewModel {
    private static final double DRAG_PIXELS = 4;

    private final EditorSession session;
    private final CanvasViewModel canvas;
    private final Dragging dragging;
    private final WireDrawing wiring;
    private final Function<Point2D, Optional<Target>> badgeAt;
    private final ObjectProperty<Gesture> gesture = new SimpleObjectProperty<>(Gesture.Hover.NONE);

    PointerViewModel(
            EditorSession session,
            CanvasViewModel canvas,
            Dragging dragging,
            WireDrawing wiring,
            Function<Point2D, Optional<Target>> badgeAt) {
        this.session = session;
        this.canvas = canvas;
        this.dragging = dragging;
        this.wiring = wiring;
        this.badgeAt = badgeAt;
        canvas.layoutProperty().subscribe((before, after) -> cancel());
    }

    ObservableValue<Gesture> gestureProperty() {
        return gesture;
    }

    Gesture gesture() {
        return gesture.get();
    }

    void hover(Point2D point) {
        Hover next = new Hover(targetAt(point));
        if (!next.equals(gesture())) {
            gesture.set(next);
        }
    }

    void press(Point2D point, boolean extending) {
        Target target = targetAt(point);
        Optional<Wiring> wire = wiring.start(target, point);
        if (wire.isPresent()) {
            gesture.set(wire.get());
            return;
        }
        if (!extending) {
            select(target);
        } else {
            target.ownerCard().ifPresent(card -> {
                Set<String> ids = new HashSet<>(session.selection().nodeIds());
                if (!ids.remove(card.id())) {
                    ids.add(card.id());
                }
                session.selectNodes(ids);
            });
        }
        gesture.set(new Press(point, target, extending));
    }

    void selectAt(Point2D point) {
        select(targetAt(point));
    }

    /** What is dragged freely does not snap. */
    void drag(Point2D point, boolean freely) {
        if (gesture() instanceof Press press
                && press.at().distance(point) * canvas.viewport().scale() > DRAG_PIXELS) {
            startDrag(press);
        }
        if (gesture() instanceof Marquee marquee) {
            gesture.set(new Marquee(marquee.from(), point, marquee.kept()));
        } else if (gesture() instanceof Move move) {
            gesture.set(dragging.moved(move, point, freely));
        } else if (gesture() instanceof Resize resize) {
            gesture.set(dragging.resized(resize, point));
        } else if (gesture() instanceof Wiring wire) {
            gesture.set(wiring.drawn(wire, point));
        }
    }

    void release(Point2D point, boolean freely) {
        drag(point, freely); // After a quick flick, the last drag event can lie well short of the release.
        Gesture ended = gesture();
        if (ended instanceof Press press && !press.extending()) {
            click(press.target());
        } else if (ended instanceof Marquee) {
            session.select(shownSelection());
        } else if (ended instanceof Move move) {
            dragging.drop(move);
        } else if (ended instanceof Resize resize) {
            dragging.drop(resize);
        } else if (ended instanceof Wiring wire) {
            wiring.finish(wire);
        }
        hover(point);
    }

    void cancel() {
        gesture.set(Gesture.Hover.NONE);
    }

    /** What looks selected: during a marquee, what will be. */
    Selection shownSelection() {
        if (gesture() instanceof Marquee marquee) {
            Set<String> ids = new HashSet<>(marquee.kept());
            canvas.layout().cardsIn(marquee.area()).forEach(card -> ids.add(card.id()));
            return session.selection().withNodes(ids);
        }
        return session.selection();
    }

    /** Whether a click there does something of its own, so that two of them are no double click. */
    static boolean isButton(Target target) {
        return target instanceof Target.Chevron
                || target instanceof Target.FrameChevron
                || target instanceof Target.OnBadge
                || (target instanceof Target.OnRow line && line.row().socket().isEmpty());
    }

    private Target targetAt(Point2D point) {
        return badgeAt.apply(point)
                .orElseGet(
                        () -> new HitTest(canvas.layout(), canvas.viewport().scale(), !session.isReadOnly()).at(point));
    }

    /** A node that is selected already keeps the others with it. */
    private void select(Target target) {
        Selection selection = session.selection();
        if (target instanceof Target.OfCard part) {
            if (!selection.nodeIds().contains(part.card().id())) {
                session.selectNodes(Set.of(part.card().id()));
            }
        } else if (target instanceof Target.OnWire line) {
            session.select(selection.withWire(line.wire().connection()));
        } else {
            session.select(
                    target instanceof Target.OfFrame part
                            ? selection.withFrame(part.box().index())
                            : selection.withNodes(Set.of()));
        }
    }

    private void click(Target target) {
        target.ownerCard().ifPresent(card -> session.selectNodes(Set.of(card.id())));
        if (target instanceof Target.OnBadge badge) {
            badge.badge().action().run();
        } else if (target instanceof Target.Chevron chevron) {
            String id = chevron.card().id();
            canvas.fold(id, folds -> folds.toggled(id));
        } else if (target instanceof Target.OnRow line && isButton(line)) {
            String id = line.card().id();
            canvas.fold(id, folds -> folds.toggled(id, line.row().name()));
        } else if (target instanceof Target.FrameChevron) {
            new FrameEditing(session, canvas).toggleCollapsed();
        }
    }

    private void startDrag(Press press) {
        Target target = press.target();
        if (target instanceof Target.OfCard || target instanceof Target.OfFrame) {
            dragging.start(press).ifPresent(gesture::set);
        } else {
            gesture.set(new Marquee(
                    press.at(),
                    press.at(),
                    press.extending() ? session.selection().nodeIds() : Set.of()));
        }
    }
}
