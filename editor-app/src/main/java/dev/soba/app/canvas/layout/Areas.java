package dev.soba.app.canvas.layout;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** Rectangle arithmetic that JavaFX lacks. */
public final class Areas {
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
        return around(areas.flatMap(area -> Stream.of(topLeft(area), new Point2D(area.getMaxX(), area.getMaxY())))
                .toList());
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
