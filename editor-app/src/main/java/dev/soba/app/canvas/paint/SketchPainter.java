package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.Curve;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.core.analysis.Problem.Severity;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.WritableImage;

/** Paints a graph from afar, as plain boxes and hairlines, at a cost that hardly grows with their number. */
public final class SketchPainter {
    private static final double PIXELS_PER_SEGMENT = 7;
    private static final int MOST_SEGMENTS = 24;
    private static final int MANY_WIRES = 1500;

    private final Palette palette;
    private final Map<Shade, Integer> colors = new HashMap<>();
    private Raster raster = new Raster(1, 1);
    private double scale;
    private Point2D origin = Point2D.ZERO;

    private record Shade(String token, double opacity) {}

    public SketchPainter(Palette palette) {
        this.palette = palette;
    }

    /** The density is the number of the screen's pixels along one of the view's. */
    public WritableImage paint(Picture picture, double density) {
        int width = (int) Math.max(1, Math.ceil(picture.size().getWidth() * density));
        int height = (int) Math.max(1, Math.ceil(picture.size().getHeight() * density));
        raster = raster.hasSize(width, height) ? raster : new Raster(width, height);
        scale = picture.viewport().scale() * density;
        origin = picture.viewport().origin().multiply(density);
        colors.clear();
        raster.clear(colorOf("-color-canvas", 1));
        List<FrameBox> frames = picture.frames();
        for (FrameBox box : frames) {
            fill(
                    box.bounds(),
                    0,
                    colorOf(
                            FrameBox.tokenOf(box.frame().tint()),
                            box.card().isPresent()
                                    ? 0.7
                                    : Math.max(0.12, box.frame().opacity())));
        }
        List<Wire> wires = picture.wires();
        double opacity = wires.size() > MANY_WIRES ? 0.28 : 0.55;
        wires.forEach(wire -> paint(wire, picture, opacity));
        picture.cards().forEach(card -> paint(card, picture));
        return raster.toImage();
    }

    private void paint(Wire wire, Picture picture, double opacity) {
        int color = colorOf(WirePainter.tokenOf(wire), opacity);
        for (WireMark mark : picture.marksOn(wire)) {
            color = mark instanceof WireMark.Glow glow ? colorOf(glow.color(), 1) : color;
        }
        Curve curve = wire.curve();
        int segments = (int) Math.max(
                1,
                Math.min(
                        MOST_SEGMENTS,
                        Math.abs(curve.end().getY() - curve.start().getY()) * scale / PIXELS_PER_SEGMENT * 2));
        double x = xOf(curve.start().getX());
        double y = yOf(curve.start().getY());
        for (int segment = 1; segment <= segments; segment++) {
            Point2D next = curve.pointAt((double) segment / segments);
            raster.line(x, y, xOf(next.getX()), yOf(next.getY()), color);
            x = xOf(next.getX());
            y = yOf(next.getY());
        }
    }

    private void paint(Card card, Picture picture) {
        double strength = 1;
        for (Mark mark : picture.marksOn(card)) {
            if (mark instanceof Mark.Ring ring) {
                fill(card.bounds(), 1.5, colorOf(ring.color(), 1));
            } else if (mark instanceof Mark.Veil) {
                strength = 0.4;
            }
        }
        if (picture.isSelected(card)) {
            fill(card.bounds(), 1.5, colorOf("-color-accent-fg", 1));
        }
        Rectangle2D bounds = card.bounds();
        fill(bounds, 0, colorOf("-color-node", 1));
        fill(bounds, 0, colorOf(card.face().tone(), 0.2 * strength));
        raster.fill(
                xOf(bounds.getMinX()),
                yOf(bounds.getMinY()),
                Card.WIDTH * scale,
                card.face().headerHeight() * scale,
                colorOf(card.face().tone(), 0.3 * strength));
        Severity severity = picture.problems().get(card.id());
        if (severity != null) {
            raster.fill(
                    xOf(bounds.getMinX()) - 2, yOf(bounds.getMinY()) - 2, 5, 5, colorOf(Palette.tokenOf(severity), 1));
        }
    }

    private void fill(Rectangle2D area, double marginPixels, int color) {
        raster.fill(
                xOf(area.getMinX()) - marginPixels,
                yOf(area.getMinY()) - marginPixels,
                area.getWidth() * scale + 2 * marginPixels,
                area.getHeight() * scale + 2 * marginPixels,
                color);
    }

    private int colorOf(String token, double opacity) {
        return colors.computeIfAbsent(new Shade(token, opacity), shade -> Raster.argbOf(palette.of(token, opacity)));
    }

    private double xOf(double onCanvas) {
        return onCanvas * scale + origin.getX();
    }

    private double yOf(double onCanvas) {
        return onCanvas * scale + origin.getY();
    }
}
