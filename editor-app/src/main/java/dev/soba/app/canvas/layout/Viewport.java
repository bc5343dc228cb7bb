package dev.soba.app.canvas.layout;

import java.util.List;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * The transform between canvas units and the pixels of the view.
 *
 * @param origin where the canvas's zero lies in the view
 */
public record Viewport(Point2D origin, double scale) {
    /** The scale that is shown as 100%, at which cards read as easily as the panels. */
    public static final double NATURAL_SCALE = 1.15;

    public static final Viewport INITIAL = new Viewport(Point2D.ZERO, NATURAL_SCALE);

    /** Text costs the most to paint, and below this scale nobody could read it. */
    public static final double SMALLEST_DETAILED_SCALE = 0.42;

    private static final double SMALLEST = 0.01 * NATURAL_SCALE;
    private static final double LARGEST = 2.5 * NATURAL_SCALE;
    private static final double FIT_MARGIN = 28;
    private static final double ROOM_FOR_BARS = 56;

    /** Shows all of an area, at no more than its natural size. */
    public static Viewport fitting(Rectangle2D area, Dimension2D view) {
        double scale = Math.min(
                (view.getWidth() - 2 * FIT_MARGIN) / Math.max(1, area.getWidth()),
                (view.getHeight() - 2 * ROOM_FOR_BARS) / Math.max(1, area.getHeight()));
        return new Viewport(Point2D.ZERO, Math.max(SMALLEST, Math.min(NATURAL_SCALE, scale)))
                .centredOn(Areas.centre(area), view);
    }

    public Point2D toCanvas(Point2D inView) {
        return inView.subtract(origin).multiply(1 / scale);
    }

    public Point2D toView(Point2D onCanvas) {
        return onCanvas.multiply(scale).add(origin);
    }

    public Rectangle2D visibleArea(Dimension2D view) {
        return Areas.around(List.of(toCanvas(Point2D.ZERO), toCanvas(new Point2D(view.getWidth(), view.getHeight()))));
    }

    public Viewport pannedBy(Point2D pixels) {
        return new Viewport(origin.add(pixels), scale);
    }

    public Viewport centredOn(Point2D onCanvas, Dimension2D view) {
        return pannedBy(new Point2D(view.getWidth() / 2, view.getHeight() / 2).subtract(toView(onCanvas)));
    }

    /** Zooms so that what is under a point of the view stays there. */
    public Viewport zoomedBy(double factor, Point2D inView) {
        double next = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        return new Viewport(inView.subtract(toCanvas(inView).multiply(next)), next);
    }

    public int percent() {
        return (int) Math.round(100 * scale / NATURAL_SCALE);
    }

    /** A view on the way to another, from 0 to 1. */
    public Viewport towards(Viewport other, double fraction) {
        return new Viewport(origin.interpolate(other.origin, fraction), scale + (other.scale - scale) * fraction);
    }
}
