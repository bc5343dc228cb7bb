package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.gesture.DropPlace;
import dev.soba.app.canvas.gesture.Gesture;
import dev.soba.app.canvas.gesture.Gesture.Marquee;
import dev.soba.app.canvas.gesture.Gesture.Move;
import dev.soba.app.canvas.gesture.Gesture.Wiring;
import dev.soba.app.canvas.gesture.Snap;
import dev.soba.app.canvas.gesture.Target;
import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Curve;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Viewport;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.core.catalogue.Plug;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;

/** Paints the canvas once: only what is in view, and with less detail from afar. */
public final class GraphPainter {
    private static final double SMALLEST_CAPTIONED_SCALE = 0.22;
    private static final int MOST_CAPTIONS = 150;
    private static final double CAPTION_PIXELS = 8;

    private final Brush brush;
    private final GraphicsContext graphics;
    private final Palette palette;
    private final CardPainter cardPainter;
    private final FramePainter framePainter;
    private final WirePainter wirePainter;
    private final OverlayPainter overlayPainter;
    private final SketchPainter sketchPainter;

    public GraphPainter(GraphicsContext graphics, Palette palette) {
        this.graphics = graphics;
        this.palette = palette;
        brush = new Brush(graphics, palette);
        cardPainter = new CardPainter(brush);
        framePainter = new FramePainter(brush, cardPainter);
        wirePainter = new WirePainter(brush);
        overlayPainter = new OverlayPainter(brush);
        sketchPainter = new SketchPainter(palette);
    }

    /** The badge that the last painting showed at a point. */
    public Optional<Target> badgeAt(Point2D point) {
        return overlayPainter.badgeAt(point);
    }

    /** The density is the number of the screen's pixels along one of the view's. */
    public void paint(Picture picture, double density) {
        Viewport viewport = picture.viewport();
        overlayPainter.forgetBadges();
        graphics.setTransform(1, 0, 0, 1, 0, 0);
        graphics.clearRect(0, 0, picture.size().getWidth(), picture.size().getHeight());
        graphics.setTextBaseline(VPos.CENTER);
        graphics.setLineCap(StrokeLineCap.ROUND);
        if (picture.isDetailed()) {
            paintGrid(viewport, picture.size());
        } else {
            paintSketch(picture, density);
        }
        graphics.setTransform(
                viewport.scale(),
                0,
                0,
                viewport.scale(),
                viewport.origin().getX(),
                viewport.origin().getY());
        List<FrameBox> frames = picture.frames();
        if (picture.isDetailed()) {
            paintDetailed(picture, frames);
        } else {
            frames.forEach(box -> framePainter.paintTitle(box, picture));
        }
        frames.forEach(box -> framePainter.paintSelection(box, picture));
        paintGesture(picture);
    }

    private void paintSketch(Picture picture, double density) {
        WritableImage sketch = sketchPainter.paint(picture, density);
        graphics.setImageSmoothing(false);
        graphics.drawImage(sketch, 0, 0, sketch.getWidth() / density, sketch.getHeight() / density);
        double scale = picture.viewport().scale();
        List<Card> cards = scale >= SMALLEST_CAPTIONED_SCALE ? picture.cards() : List.of();
        for (Card card : cards.size() <= MOST_CAPTIONS ? cards : List.<Card>of()) {
            Point2D corner = picture.viewport().toView(Areas.topLeft(card.bounds()));
            String caption = palette.labels()
                    .line(card.face().caption(), (Card.WIDTH * scale - 4) * FrameBox.LABEL_SIZE / CAPTION_PIXELS);
            double middle = corner.getY() + card.face().headerHeight() * scale / 2;
            brush.text(
                    caption, palette.text(CAPTION_PIXELS), palette.of("-color-fg-default"), corner.getX() + 2, middle);
        }
    }

    private void paintDetailed(Picture picture, List<FrameBox> frames) {
        List<Card> cards = picture.cards();
        List<Wire> wires = picture.wires();
        frames.stream().filter(box -> box.card().isEmpty()).forEach(box -> framePainter.paintBehind(box, picture));
        for (Card card : cards) {
            picture.layout()
                    .graph()
                    .parentOf(card.id())
                    .filter(parent -> picture.isCarried(parent.id()) == picture.isCarried(card.id()))
                    .flatMap(parent -> picture.layout().card(parent.id()))
                    .ifPresent(parent -> cardPainter.paintBranch(picture.placed(parent), card));
        }
        picture.overlays().forEach(overlay -> overlay.ghosts().forEach(ghost -> overlayPainter.paint(ghost, picture)));
        wires.forEach(wire -> wirePainter.paint(wire, picture));
        frames.forEach(box -> box.card().ifPresent(card -> framePainter.paintBox(box, card, picture)));
        cards.forEach(card -> cardPainter.paint(card, picture));
        wires.forEach(wirePainter::paintEnds);
        for (Card card : cards) {
            if (picture.isSelected(card)) {
                cardPainter.paintHighlight(card, 1.7 * picture.pixel());
            }
            overlayPainter.paint(card, picture);
            Optional.ofNullable(picture.problems().get(card.id()))
                    .ifPresent(severity -> cardPainter.paintProblem(card, severity));
            boolean inFocus = picture.isHovered(card)
                    || (picture.isSelected(card)
                            && picture.selection().nodeIds().size() == 1);
            if (inFocus
                    && picture.editable()
                    && (picture.gesture() instanceof Gesture.Hover || picture.gesture() instanceof Gesture.Press)) {
                cardPainter.paintConnector(card);
            }
        }
        wires.forEach(wire -> paintOver(wire, picture));
    }

    private void paintOver(Wire wire, Picture picture) {
        for (WireMark mark : picture.marksOn(wire)) {
            if (mark instanceof WireMark.Spark spark) {
                wirePainter.paintSpark(wire, spark.progress());
            } else if (mark instanceof WireMark.Tag tag) {
                overlayPainter.paint(tag, wire, picture);
            }
        }
    }

    private void paintGesture(Picture picture) {
        Color accent = palette.of("-color-accent-fg");
        if (picture.gesture() instanceof Marquee marquee) {
            brush.fill(marquee.area(), 0, palette.of("-color-accent-subtle"));
            brush.outline(marquee.area(), 0, accent, picture.pixel());
        } else if (picture.gesture() instanceof Wiring wiring) {
            wiring.target().ifPresent(target -> cardPainter.paintHighlight(target, 2 * picture.pixel()));
            boolean fromOutput = wiring.offer().plug() == Plug.OUTPUT;
            wirePainter.paintDraft(
                    fromOutput ? Curve.across(wiring.from(), wiring.to()) : Curve.across(wiring.to(), wiring.from()));
        } else if (picture.gesture() instanceof Move move) {
            move.drop().ifPresent(drop -> paintDropPlace(picture, drop));
            graphics.setStroke(accent);
            graphics.setLineWidth(picture.pixel());
            move.snap()
                    .guides()
                    .forEach(line ->
                            graphics.strokeLine(line.getMinX(), line.getMinY(), line.getMaxX(), line.getMaxY()));
        } else if (picture.gesture().hovered() instanceof Target.RowEnd end && picture.editable()) {
            brush.disc(end.at(), 7.5, palette.of("-color-accent-muted"));
        }
    }

    private void paintDropPlace(Picture picture, DropPlace drop) {
        picture.layout()
                .card(drop.slot().parentId())
                .ifPresent(parent -> cardPainter.paintHighlight(parent, picture.pixel()));
        Point2D left = drop.marker();
        brush.fill(
                new Rectangle2D(left.getX(), left.getY() - 1.25, Card.WIDTH, 2.5), 2.5, palette.of("-color-accent-fg"));
        brush.disc(left, 3.5, palette.of("-color-accent-fg"));
    }

    private void paintGrid(Viewport viewport, Dimension2D size) {
        double step = Snap.GRID * viewport.scale();
        while (step < Snap.GRID) {
            step *= 2;
        }
        graphics.setFill(palette.of("-color-canvas-dot"));
        for (double x = viewport.origin().getX() % step; x < size.getWidth(); x += step) {
            for (double y = viewport.origin().getY() % step; y < size.getHeight(); y += step) {
                graphics.fillRect(Math.rint(x), Math.rint(y), 1.5, 1.5);
            }
        }
    }
}
