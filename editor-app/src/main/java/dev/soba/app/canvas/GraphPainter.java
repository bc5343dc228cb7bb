package dev.soba.app.canvas;

import dev.soba.app.canvas.Gesture.Hover;
import dev.soba.app.canvas.Gesture.Marquee;
import dev.soba.app.canvas.Gesture.Move;
import dev.soba.app.canvas.Gesture.Wiring;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Curve;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Note;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.core.analysis.Problem.Severity;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;

/** Paints one frame of the canvas: only what is in view, and with less detail from afar. */
final class GraphPainter {
    private static final double GRID = 20;

    private final GraphicsContext graphics;
    private final Palette palette;
    private final CardPainter cardPainter;
    private final WirePainter wirePainter;
    private final OverlayPainter overlayPainter;

    /** Everything that a frame depends on. */
    record Frame(
            Graph graph,
            GraphLayout layout,
            Viewport viewport,
            Dimension2D size,
            Gesture gesture,
            Set<String> selectedNodes,
            @Nullable Connection selectedWire,
            Map<String, Severity> problems,
            List<Overlay> overlays,
            boolean editable) {
        Card placed(Card card) {
            return gesture instanceof Move move ? move.placed(card) : card;
        }

        boolean isCarried(String nodeId) {
            return gesture instanceof Move move && move.carried().contains(nodeId);
        }

        boolean isHovered(Card card) {
            return gesture instanceof Hover hover
                    && hover.card() != null
                    && hover.card().id().equals(card.id());
        }
    }

    GraphPainter(GraphicsContext graphics, Palette palette, OverlayPainter overlayPainter) {
        this.overlayPainter = overlayPainter;
        this.graphics = graphics;
        this.palette = palette;
        cardPainter = new CardPainter(graphics, palette);
        wirePainter = new WirePainter(graphics, palette);
    }

    void paint(Frame frame) {
        Viewport viewport = frame.viewport();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        paintGrid(viewport, frame.size());
        graphics.setTransform(
                viewport.scale(),
                0,
                0,
                viewport.scale(),
                viewport.origin().getX(),
                viewport.origin().getY());
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineCap(StrokeLineCap.ROUND);

        Rectangle2D area = Areas.grown(viewport.visibleArea(frame.size()), Card.CHILD_INDENT);
        boolean detailed = viewport.scale() >= CardPainter.SMALLEST_DETAILED_SCALE;
        frame.layout().notes().stream()
                .filter(note -> note.bounds().intersects(area))
                .forEach(note -> paintNote(note, detailed));
        List<Card> cards = visibleCards(frame, area);
        List<Wire> wires = visibleWires(frame, area);
        if (detailed) {
            paintDetailed(frame, cards, wires);
        } else {
            wires.forEach(wire -> wirePainter.paintPlain(wire, 1 / viewport.scale()));
            cards.forEach(cardPainter::paintPlain);
        }
        cards.stream()
                .filter(card -> frame.selectedNodes().contains(card.id()))
                .forEach(card -> cardPainter.paintHighlight(card, 1.7 / viewport.scale()));
        overlayPainter.paint(frame.overlays(), cards, viewport.scale());
        for (Card card : cards) {
            Optional.ofNullable(frame.problems().get(card.id()))
                    .ifPresent(severity -> cardPainter.paintProblem(card, severity));
        }
        paintGesture(frame, cards);
    }

    private void paintDetailed(Frame frame, List<Card> cards, List<Wire> wires) {
        for (Card card : cards) {
            frame.graph()
                    .parentOf(card.id())
                    .filter(parent -> frame.isCarried(parent.id()) == frame.isCarried(card.id()))
                    .flatMap(parent -> frame.layout().card(parent.id()))
                    .ifPresent(parent -> cardPainter.paintBranch(frame.placed(parent), card));
        }
        for (Wire wire : wires) {
            for (Overlay overlay : frame.overlays()) {
                overlay.glowOf(wire.connection()).ifPresent(token -> wirePainter.paintGlow(wire, token));
            }
            boolean selected = wire.connection().equals(frame.selectedWire());
            if (selected) {
                wirePainter.paintHalo(wire);
            }
            wirePainter.paint(wire, selected || isEmphasised(frame, wire));
        }
        cards.forEach(card -> cardPainter.paint(card, frame.isHovered(card), frame.isCarried(card.id())));
        wires.forEach(wirePainter::paintEnds);
    }

    private static boolean isEmphasised(Frame frame, Wire wire) {
        return (frame.gesture() instanceof Hover hover && wire.equals(hover.wire()))
                || Stream.of(wire.from(), wire.to())
                        .anyMatch(card ->
                                frame.isHovered(card) || frame.selectedNodes().contains(card.id()));
    }

    /** The cards in view, with the dragged ones last so that they lie on top. */
    private static List<Card> visibleCards(Frame frame, Rectangle2D area) {
        List<Card> settled = frame.layout().cardsIn(area);
        if (!(frame.gesture() instanceof Move move)) {
            return settled;
        }
        Stream<Card> carried = move.carried().stream()
                .flatMap(id -> frame.layout().card(id).stream())
                .map(move::placed)
                .filter(card -> card.bounds().intersects(area));
        return Stream.concat(settled.stream().filter(card -> !frame.isCarried(card.id())), carried)
                .toList();
    }

    private static List<Wire> visibleWires(Frame frame, Rectangle2D area) {
        if (!(frame.gesture() instanceof Move move)) {
            return frame.layout().wiresIn(area);
        }
        return frame.layout().wiresIn(Areas.grown(area, move.offset().magnitude())).stream()
                .map(wire -> wire.between(move.placed(wire.from()), move.placed(wire.to())))
                .toList();
    }

    private void paintGesture(Frame frame, List<Card> cards) {
        double pixel = 1 / frame.viewport().scale();
        if (frame.gesture() instanceof Marquee marquee) {
            Rectangle2D area = marquee.area();
            graphics.setFill(palette.of("-color-accent-subtle"));
            graphics.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
            graphics.setStroke(palette.of("-color-accent-fg"));
            graphics.setLineWidth(pixel);
            graphics.strokeRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
        } else if (frame.gesture() instanceof Wiring wiring) {
            if (wiring.target() != null) {
                cardPainter.paintHighlight(wiring.target(), 2 * pixel);
            }
            wirePainter.paintDraft(Curve.across(wiring.source().connector(), wiring.to()));
        } else if (frame.gesture() instanceof Move move) {
            Optional.ofNullable(move.drop()).ifPresent(drop -> paintDropPlace(frame, drop, pixel));
        } else if (frame.editable()) {
            boolean single = frame.selectedNodes().size() == 1;
            cards.stream()
                    .filter(card -> frame.isHovered(card)
                            || (single && frame.selectedNodes().contains(card.id())))
                    .forEach(cardPainter::paintConnector);
        }
    }

    private void paintDropPlace(Frame frame, DropPlace drop, double pixel) {
        frame.layout().card(drop.slot().parentId()).ifPresent(parent -> cardPainter.paintHighlight(parent, pixel));
        Point2D left = drop.marker();
        graphics.setFill(palette.of("-color-accent-fg"));
        graphics.fillRoundRect(left.getX(), left.getY() - 1.25, Card.WIDTH, 2.5, 2.5, 2.5);
        graphics.fillOval(left.getX() - 3.5, left.getY() - 3.5, 7, 7);
    }

    private void paintGrid(Viewport viewport, Dimension2D size) {
        graphics.clearRect(0, 0, size.getWidth(), size.getHeight());
        double step = GRID * viewport.scale();
        while (step < GRID) {
            step *= 2;
        }
        graphics.setFill(palette.of("-color-canvas-dot"));
        for (double x = viewport.origin().getX() % step; x < size.getWidth(); x += step) {
            for (double y = viewport.origin().getY() % step; y < size.getHeight(); y += step) {
                graphics.fillRect(Math.rint(x), Math.rint(y), 1.5, 1.5);
            }
        }
    }

    private void paintNote(Note note, boolean detailed) {
        Rectangle2D bounds = note.bounds();
        graphics.setFill(palette.of("-color-fg-subtle", note.filled() ? 0.16 : 0.06));
        graphics.fillRoundRect(bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight(), 14, 14);
        if (detailed) {
            graphics.setFont(palette.label);
            graphics.setFill(palette.of("-color-fg-muted"));
            graphics.setTextAlign(TextAlignment.LEFT);
            for (int line = 0; line < note.lines().size(); line++) {
                double y = bounds.getMinY() + Note.PADDING + (line + 0.4) * Note.LINE_HEIGHT;
                graphics.fillText(note.lines().get(line), bounds.getMinX() + Note.PADDING, y);
            }
        }
    }
}
