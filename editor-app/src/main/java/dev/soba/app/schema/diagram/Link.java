package dev.soba.app.schema.diagram;

import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.shape.CubicCurveTo;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;

/** The arrow from a field to the table that it leads to. A relation's has two heads, for many. */
final class Link extends Group {
    private static final double SHORTEST_BEND = 44;
    private static final double HEAD = 6;
    private static final double CLEARANCE = 18;

    private final TableCard from;
    private final Column column;
    private final TableCard to;
    private final Path line = new Path();

    Link(TableCard from, Column column, TableCard to) {
        this.from = from;
        this.column = column;
        this.to = to;
        getChildren().add(line);
        getStyleClass().addAll("link", isToMany() ? "to-many" : "to-one");
        for (TableCard end : List.of(from, to)) {
            end.hoverProperty().subscribe(isOver -> Widgets.toggleClass(this, "lit", from.isHover() || to.isHover()));
        }
    }

    /** Goes round the cards in between. Cards above each other, or a card and itself, are joined by a bow on their right. */
    void route(List<Rectangle2D> cards) {
        double width = Arrangement.CARD_WIDTH;
        double distance = to.getLayoutX() - from.getLayoutX();
        int leaving = distance < -width ? -1 : 1;
        int arriving = distance > width ? -1 : 1;
        Point2D start =
                new Point2D(from.getLayoutX() + (leaving > 0 ? width : 0), from.getLayoutY() + from.levelOf(column));
        Point2D end = new Point2D(
                to.getLayoutX() + (arriving > 0 ? width + 1 : -1), to.getLayoutY() + TableCard.TITLE_HEIGHT / 2);
        List<Rectangle2D> between = cards.stream()
                .filter(card -> card.getMinX() > Math.min(start.getX(), end.getX())
                        && card.getMaxX() < Math.max(start.getX(), end.getX()))
                .toList();
        line.getElements().setAll(new MoveTo(start.getX(), start.getY()));
        if (between.isEmpty()) {
            curve(start, leaving, end, arriving);
        } else {
            double lane = laneThrough(between, start.midpoint(end).getY());
            Point2D left = new Point2D(
                    between.stream().mapToDouble(Rectangle2D::getMinX).min().orElseThrow(), lane);
            Point2D right = new Point2D(
                    between.stream().mapToDouble(Rectangle2D::getMaxX).max().orElseThrow(), lane);
            Point2D exit = leaving > 0 ? right : left;
            curve(start, leaving, leaving > 0 ? left : right, arriving);
            line.getElements().add(new LineTo(exit.getX(), lane));
            curve(exit, leaving, end, arriving);
        }
        addHead(end, arriving);
        if (isToMany()) {
            addHead(end.add(arriving * HEAD, 0), arriving);
        }
    }

    private boolean isToMany() {
        return column.type() == ColumnType.RELATION;
    }

    /** The level nearest to the wanted one at which a straight line touches none of the cards. */
    private static double laneThrough(List<Rectangle2D> cards, double wanted) {
        return DoubleStream.concat(
                        DoubleStream.of(wanted),
                        cards.stream()
                                .flatMapToDouble(card ->
                                        DoubleStream.of(card.getMinY() - CLEARANCE, card.getMaxY() + CLEARANCE)))
                .filter(level -> level > 0
                        && cards.stream()
                                .noneMatch(card ->
                                        level > card.getMinY() - CLEARANCE && level < card.getMaxY() + CLEARANCE))
                .boxed()
                .min(Comparator.comparingDouble(level -> Math.abs(level - wanted)))
                .orElseThrow();
    }

    /** Each side is 1 for the right of its point, and -1 for the left. */
    private void curve(Point2D start, int startSide, Point2D end, int endSide) {
        double bend = Math.max(SHORTEST_BEND, Math.abs(end.getX() - start.getX()) / 2);
        line.getElements()
                .add(new CubicCurveTo(
                        start.getX() + startSide * bend,
                        start.getY(),
                        end.getX() + endSide * bend,
                        end.getY(),
                        end.getX(),
                        end.getY()));
    }

    private void addHead(Point2D tip, int side) {
        double back = tip.getX() + side * HEAD;
        line.getElements()
                .addAll(
                        new MoveTo(back, tip.getY() - 4),
                        new LineTo(tip.getX(), tip.getY()),
                        new LineTo(back, tip.getY() + 4));
    }
}
