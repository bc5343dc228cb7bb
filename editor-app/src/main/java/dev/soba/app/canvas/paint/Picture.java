package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Gesture.Move;
import dev.soba.app.canvas.gesture.Offer;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.app.session.Selection;
import dev.soba.core.analysis.Problem.Severity;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;

/** Everything that one painting of the canvas depends on. */
public record Picture(
        GraphLayout layout,
        Viewport viewport,
        Dimension2D size,
        Gesture gesture,
        Selection selection,
        Map<String, Severity> problems,
        List<Overlay> overlays,
        boolean editable) {
    Rectangle2D area() {
        return Areas.grown(viewport.visibleArea(size), Card.CHILD_INDENT);
    }

    boolean isDetailed() {
        return viewport.scale() >= Viewport.SMALLEST_DETAILED_SCALE;
    }

    /** The length of a pixel in canvas units. */
    double pixel() {
        return 1 / viewport.scale();
    }

    Card placed(Card card) {
        return gesture instanceof Move move ? move.placed(card) : card;
    }

    boolean isCarried(String cardId) {
        return gesture instanceof Move move && move.load().cardIds().contains(cardId);
    }

    boolean isHovered(Card card) {
        return gesture.hovered() instanceof Target.OfCard part
                && part.card().id().equals(card.id());
    }

    boolean isSelected(Card card) {
        return selection.nodeIds().contains(card.id());
    }

    /** The loose end of the wire that is being drawn, or that the pointer could pick up. */
    Optional<Offer> offer() {
        if (gesture instanceof Gesture.Wiring wiring) {
            return Optional.of(wiring.offer());
        }
        return gesture.hovered() instanceof Target.RowEnd end ? Optional.of(Offer.from(end)) : Optional.empty();
    }

    List<Mark> marksOn(Card card) {
        return gathered(overlay -> overlay.marksOn(card.id()));
    }

    List<WireMark> marksOn(Wire wire) {
        return gathered(overlay -> overlay.marksOn(wire.connection()));
    }

    /** The cards in view, with the dragged ones last so that they lie on top. */
    List<Card> cards() {
        Rectangle2D area = area();
        if (!(gesture instanceof Move move)) {
            return layout.cardsIn(area);
        }
        Stream<Card> carried = layout
                .cardsIn(Areas.shifted(area, move.snap().offset().multiply(-1)))
                .stream()
                .filter(card -> isCarried(card.id()))
                .map(move::placed);
        return Stream.concat(layout.cardsIn(area).stream().filter(card -> !isCarried(card.id())), carried)
                .toList();
    }

    List<Wire> wires() {
        Rectangle2D area = area();
        if (!(gesture instanceof Move move)) {
            return layout.wiresIn(area);
        }
        return Stream.concat(
                        layout.wiresIn(area).stream()
                                .filter(wire -> !isCarried(wire.from().id())
                                        && !isCarried(wire.to().id())),
                        move.load().wires().stream()
                                .map(wire -> wire.between(move.placed(wire.from()), move.placed(wire.to())))
                                .filter(wire -> wire.curve().crosses(area)))
                .toList();
    }

    List<FrameBox> frames() {
        Rectangle2D area = area();
        return layout.frames().stream()
                .map(this::placed)
                .filter(box -> box.bounds().intersects(area))
                .toList();
    }

    private FrameBox placed(FrameBox box) {
        if (gesture instanceof Gesture.Resize resize && resize.resized().index() == box.index()) {
            return resize.resized();
        }
        return gesture instanceof Move move && move.load().carries(box)
                ? box.shifted(move.snap().offset())
                : box;
    }

    private <T> List<T> gathered(Function<Overlay, List<T>> marksOf) {
        List<T> all = List.of();
        for (Overlay overlay : overlays) {
            List<T> marks = marksOf.apply(overlay);
            all = marks.isEmpty()
                    ? all
                    : Stream.concat(all.stream(), marks.stream()).toList();
        }
        return all;
    }
}
