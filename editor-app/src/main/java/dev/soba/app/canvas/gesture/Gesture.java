package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Row;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** What the pointer is doing on the canvas. Points are in canvas units. The project changes only when it ends. */
public sealed interface Gesture {
    record Hover(Target target) implements Gesture {
        public static final Hover NONE = new Hover(new Target.Nothing());
    }

    /** A button is down, and the pointer has not moved far enough to drag. */
    record Press(Point2D at, Target target, boolean extending) implements Gesture {}

    /** Selects what it touches, beside the nodes that are {@code kept}. */
    record Marquee(Point2D from, Point2D to, Set<String> kept) implements Gesture {
        public Rectangle2D area() {
            return Areas.around(List.of(from, to));
        }
    }

    record Move(Point2D from, Load load, Snap snap, Optional<DropPlace> drop) implements Gesture {
        public Card placed(Card card) {
            return load.cardIds().contains(card.id()) ? card.shifted(snap.offset()) : card;
        }
    }

    record Resize(Point2D from, Target.FrameEdge edge, FrameBox resized) implements Gesture {}

    /** Draws a wire. Its row is one that fits, on the target. */
    record Wiring(Offer offer, Point2D from, Point2D to, Optional<Card> target, Optional<Row> row) implements Gesture {}

    /** What the pointer rests on. */
    default Target hovered() {
        return this instanceof Hover hover ? hover.target() : new Target.Nothing();
    }
}
