package dev.soba.app.canvas.layout;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Rectangle arithmetic that JavaFX lacks. */
public final class Areas {
    public static final Comparator<Rectangle2D> READING_ORDER = Comparator.comparingDouble(
                    (Rectangle2D area) -> Math.rint(area.getMinY() / 100))
            .thenComparingDouble(Rectangle2D::getMinX)
            .thenComparingDouble(Rectangle2D::getMinY);
    private static final double FARTHEST = 1e6;

    private Areas() {}

    public static Rectangle2D around(List<Point2D> points) {
        if (points.isEmpty()) {
            return Rectangle2D.EMPTY;
        }
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
        return new Rectangle2D(x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    public static Rectangle2D near(Point2D point, double reach) {
        return grown(new Rectangle2D(point.getX(), point.getY(), 0, 0), reach);
    }

    public static Rectangle2D union(Stream<Rectangle2D> areas) {
        return areas.reduce(Areas::union).orElse(Rectangle2D.EMPTY);
    }

    private static Rectangle2D union(Rectangle2D one, Rectangle2D other) {
        if (one.contains(other)) {
            return one;
        }
        double left = Math.min(one.getMinX(), other.getMinX());
        double top = Math.min(one.getMinY(), other.getMinY());
        return new Rectangle2D(
                left,
                top,
                Math.max(one.getMaxX(), other.getMaxX()) - left,
                Math.max(one.getMaxY(), other.getMaxY()) - top);
    }

    public static Rectangle2D shifted(Rectangle2D area, Point2D offset) {
        return new Rectangle2D(
                area.getMinX() + offset.getX(), area.getMinY() + offset.getY(), area.getWidth(), area.getHeight());
    }

    /** Keeps a stray coordinate from making the rest of the graph unreachable. */
    static double clamp(double coordinate) {
        return Double.isNaN(coordinate) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    }

    public static Rectangle2D grown(Rectangle2D area, double margin) {
        return new Rectangle2D(
                area.getMinX() - margin,
                area.getMinY() - margin,
                area.getWidth() + 2 * margin,
                area.getHeight() + 2 * margin);
    }

    public static Point2D topLeft(Rectangle2D area) {
        return new Point2D(area.getMinX(), area.getMinY());
    }

    public static Point2D centre(Rectangle2D area) {
        return topLeft(area).add(area.getWidth() / 2, area.getHeight() / 2);
    }
}
