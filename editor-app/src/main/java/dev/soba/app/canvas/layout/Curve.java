package dev.soba.app.canvas.layout;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The cubic Bézier curve of a wire. It leaves and arrives horizontally. */
public record Curve(Point2D start, Point2D startControl, Point2D endControl, Point2D end, Rectangle2D bounds) {
    private static final double NARROWEST_GAP = 12;
    private static final int SEGMENTS = 32;

    private Curve(Point2D start, Point2D startControl, Point2D endControl, Point2D end) {
        this(
                start,
                startControl,
                endControl,
                end,
                Areas.grown(Areas.around(List.of(start, startControl, endControl, end)), 4));
    }

    /** Joins the facing sides of two cards. Between stacked cards it loops around their right sides. */
    static Curve between(Rectangle2D from, double fromY, Rectangle2D to, double toY) {
        boolean startsRight = leavesRight(from, to);
        boolean endsRight = leavesRight(to, from);
        Point2D start = new Point2D(startsRight ? from.getMaxX() : from.getMinX(), fromY);
        Point2D end = new Point2D(endsRight ? to.getMaxX() : to.getMinX(), toY);
        if (startsRight != endsRight) {
            return across(start, end);
        }
        double x = Math.max(start.getX(), end.getX()) + Math.min(90, 30 + Math.abs(toY - fromY) / 6);
        return new Curve(start, new Point2D(x, fromY), new Point2D(x, toY), end);
    }

    public static Curve across(Point2D start, Point2D end) {
        double middle = (start.getX() + end.getX()) / 2;
        return new Curve(start, new Point2D(middle, start.getY()), new Point2D(middle, end.getY()), end);
    }

    static boolean leavesRight(Rectangle2D card, Rectangle2D other) {
        return other.getMaxX() + NARROWEST_GAP > card.getMinX();
    }

    /** 1 if the wire travels to the right as it arrives, else -1. */
    public int arrivalDirection() {
        return end.getX() >= endControl.getX() ? 1 : -1;
    }

    public Point2D pointAt(double t) {
        double rest = 1 - t;
        double a = rest * rest * rest;
        double b = 3 * rest * rest * t;
        double c = 3 * rest * t * t;
        double d = t * t * t;
        return new Point2D(
                a * start.getX() + b * startControl.getX() + c * endControl.getX() + d * end.getX(),
                a * start.getY() + b * startControl.getY() + c * endControl.getY() + d * end.getY());
    }

    /** The box around a long wire covers much that the wire never comes near. */
    public boolean crosses(Rectangle2D area) {
        return area.contains(start)
                || area.contains(end)
                || (area.intersects(bounds)
                        && IntStream.range(0, SEGMENTS).anyMatch(segment -> touches(segment, area)));
    }

    /** The middle of the part that is in an area. */
    public Point2D middleWithin(Rectangle2D area) {
        int steps = 16 * SEGMENTS;
        List<Point2D> inside = IntStream.rangeClosed(0, steps)
                .mapToObj(step -> pointAt((double) step / steps))
                .filter(area::contains)
                .toList();
        return inside.isEmpty() ? pointAt(0.5) : inside.get(inside.size() / 2);
    }

    private boolean touches(int segment, Rectangle2D area) {
        Point2D from = pointAt((double) segment / SEGMENTS);
        Point2D to = pointAt((segment + 1.0) / SEGMENTS);
        return Math.max(from.getX(), to.getX()) >= area.getMinX()
                && Math.min(from.getX(), to.getX()) <= area.getMaxX()
                && Math.max(from.getY(), to.getY()) >= area.getMinY()
                && Math.min(from.getY(), to.getY()) <= area.getMaxY();
    }

    double distanceTo(Point2D point) {
        double nearest = Double.MAX_VALUE;
        Point2D from = start;
        for (int segment = 1; segment <= SEGMENTS; segment++) {
            Point2D to = pointAt((double) segment / SEGMENTS);
            Point2D step = to.subtract(from);
            double along = point.subtract(from).dotProduct(step) / Math.max(step.dotProduct(step), 1e-9);
            nearest = Math.min(nearest, point.distance(from.add(step.multiply(Math.max(0, Math.min(1, along))))));
            from = to;
        }
        return nearest;
    }
}
