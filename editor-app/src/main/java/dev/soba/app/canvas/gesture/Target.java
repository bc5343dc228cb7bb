package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Row;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Mark;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The thing under the pointer. */
public sealed interface Target {
    record Nothing() implements Target {}

    /** A part of a card. */
    sealed interface OfCard extends Target {
        Card card();
    }

    record Body(Card card) implements OfCard {}

    record Connector(Card card) implements OfCard {}

    record Chevron(Card card) implements OfCard {}

    record OnRow(Card card, Row row) implements OfCard {}

    /** Where the wires of a port meet the card. */
    record RowEnd(Card card, Row row, Point2D at) implements OfCard {}

    record OnBadge(Card card, Mark.Badge badge) implements OfCard {}

    record OnWire(Wire wire) implements Target {}

    /** A part of a frame. */
    sealed interface OfFrame extends Target {
        FrameBox box();
    }

    record FrameHandle(FrameBox box) implements OfFrame {}

    record FrameChevron(FrameBox box) implements OfFrame {}

    /** Each of the two is -1 at the left or top edge, 1 at the opposite one, and 0 between them. */
    record FrameEdge(FrameBox box, int horizontal, int vertical) implements OfFrame {}

    default Optional<Card> ownerCard() {
        return this instanceof OfCard part ? Optional.of(part.card()) : Optional.empty();
    }
}
