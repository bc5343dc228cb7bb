package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Wire;
import java.util.List;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;

/** What the pointer is doing on the canvas. Points are in canvas units. The project changes only when it ends. */
sealed interface Gesture {
    Gesture NONE = new Hover(null, null);

    record Hover(@Nullable Card card, @Nullable Wire wire) implements Gesture {}

    /** A button is down, and the pointer has not moved far enough to drag. */
    record Press(Point2D at, @Nullable Card card, boolean extending) implements Gesture {}

    /** Selects what it touches, beside the nodes that are {@code kept}. */
    record Marquee(Point2D from, Point2D to, Set<String> kept) implements Gesture {
        Rectangle2D area() {
            return Areas.around(List.of(from, to));
        }
    }

    /**
     * Drags nodes.
     *
     * @param tops the cards that were picked up
     * @param carried their ids and those of everything inside them
     */
    record Move(
            Point2D from,
            Point2D to,
            List<Card> tops,
            Set<String> carried,
            @Nullable DropPlace drop) implements Gesture {
        Point2D offset() {
            return to.subtract(from);
        }

        Card placed(Card card) {
            return carried.contains(card.id()) ? card.shifted(offset()) : card;
        }
    }

    record Wiring(Card source, Point2D to, @Nullable Card target) implements Gesture {}
}
