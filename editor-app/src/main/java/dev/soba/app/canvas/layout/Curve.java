package dev.soba.app.canvas.layout;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** The cubic Bézier curve of a wire. It leaves and arrives horizontally. */
public record Curve(Point2D start, Point2D startControl, Point2D endControl, Point2D end) {
    private static final double NARROWEST_GAP = 12;
    private static final int SEGMENTS = 32;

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
        return start.multiply(rest * rest * rest)
                .add(startControl.multiply(3 * rest * rest * t))
                .add(endControl.multiply(3 * rest * t * t))
                .add(end.multiply(t * t * t));
    }

    Rectangle2D bounds() {
        return Areas.around(List.of(start, startControl, endControl, end));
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
