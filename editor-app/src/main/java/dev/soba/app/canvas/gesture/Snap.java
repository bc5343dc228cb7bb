package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Areas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Where a dragged thing comes to rest.
 *
 * @param guides the lines that show what it is in line with, as rectangles without width or without height
 */
public record Snap(Point2D offset, List<Rectangle2D> guides) {
    public static final double GRID = 20;

    /** An edge or middle of another thing, and how far it is from the same of the dragged one. */
    private record Line(double position, double distance, Rectangle2D other) {}

    public static Snap free(Point2D offset) {
        return new Snap(offset, List.of());
    }

    public static Snap toGrid(Rectangle2D dragged, Point2D offset) {
        Point2D corner = Areas.topLeft(dragged).add(offset).multiply(1 / GRID);
        return free(new Point2D(Math.rint(corner.getX()), Math.rint(corner.getY()))
                .multiply(GRID)
                .subtract(Areas.topLeft(dragged)));
    }

    public static Snap toOthers(Rectangle2D dragged, Point2D offset, List<Rectangle2D> others, double reach) {
        Rectangle2D loose = Areas.shifted(dragged, offset);
        Optional<Line> upright = nearest(loose, others, reach, List.of(Rectangle2D::getMinX, Rectangle2D::getMaxX));
        Optional<Line> level = nearest(loose, others, reach, List.of(Rectangle2D::getMinY, Rectangle2D::getMaxY));
        Point2D snapped = offset.add(
                upright.map(Line::distance).orElse(0.0),
                level.map(Line::distance).orElse(0.0));
        Function<Line, Rectangle2D> spanOf =
                line -> Areas.union(Stream.of(line.other(), Areas.shifted(dragged, snapped)));
        List<Rectangle2D> guides = new ArrayList<>();
        upright.ifPresent(line -> guides.add(new Rectangle2D(
                line.position(),
                spanOf.apply(line).getMinY(),
                0,
                spanOf.apply(line).getHeight())));
        level.ifPresent(line -> guides.add(new Rectangle2D(
                spanOf.apply(line).getMinX(),
                line.position(),
                spanOf.apply(line).getWidth(),
                0)));
        return new Snap(snapped, guides);
    }

    private static Optional<Line> nearest(
            Rectangle2D loose, List<Rectangle2D> others, double reach, List<ToDoubleFunction<Rectangle2D>> edges) {
        return others.stream()
                .flatMap(other -> edges.stream()
                        .map(edge -> new Line(
                                edge.applyAsDouble(other),
                                edge.applyAsDouble(other) - edge.applyAsDouble(loose),
                                other)))
                .filter(line -> Math.abs(line.distance()) <= reach)
                .min(Comparator.comparingDouble((Line line) -> Math.abs(line.distance()))
                        .thenComparingDouble(line -> Areas.centre(line.other()).distance(Areas.centre(loose))));
    }
}
