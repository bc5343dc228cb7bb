package dev.soba.app.schema.diagram;

import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import java.util.List;
import javafx.scene.Group;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polyline;

/** The arrow from a field to the table that it leads to. A relation's has two heads, for many. */
final class Link extends Group {
    private static final double SHORTEST_BEND = 44;
    private static final double HEAD = 6;

    private final TableCard from;
    private final Column column;
    private final TableCard to;
    private final CubicCurve curve = new CubicCurve();
    private final List<Polyline> heads;

    Link(TableCard from, Column column, TableCard to) {
        this.from = from;
        this.column = column;
        this.to = to;
        boolean isToMany = column.type() == ColumnType.RELATION;
        heads = isToMany ? List.of(new Polyline(), new Polyline()) : List.of(new Polyline());
        getChildren().add(curve);
        getChildren().addAll(heads);
        getStyleClass().addAll("link", isToMany ? "to-many" : "to-one");
        for (TableCard end : List.of(from, to)) {
            end.layoutXProperty().subscribe(this::route);
            end.layoutYProperty().subscribe(this::route);
            end.hoverProperty().subscribe(isOver -> Widgets.toggleClass(this, "lit", from.isHover() || to.isHover()));
        }
        route();
    }

    /** Cards that stand above each other, or a card and itself, are joined by a bow on their right. */
    private void route() {
        double width = Arrangement.CARD_WIDTH;
        double distance = to.getLayoutX() - from.getLayoutX();
        int leaving = distance < -width ? -1 : 1;
        int arriving = distance > width ? -1 : 1;
        curve.setStartX(from.getLayoutX() + (leaving > 0 ? width : 0));
        curve.setStartY(from.getLayoutY() + from.levelOf(column));
        double x = to.getLayoutX() + (arriving > 0 ? width + 1 : -1);
        double y = to.getLayoutY() + TableCard.TITLE_HEIGHT / 2;
        double bend = Math.max(SHORTEST_BEND, Math.abs(x - curve.getStartX()) / 2);
        curve.setControlX1(curve.getStartX() + leaving * bend);
        curve.setControlY1(curve.getStartY());
        curve.setControlX2(x + arriving * bend);
        curve.setControlY2(y);
        curve.setEndX(x);
        curve.setEndY(y);
        for (int index = 0; index < heads.size(); index++) {
            double tip = x + arriving * index * HEAD;
            heads.get(index).getPoints().setAll(tip + arriving * HEAD, y - 4, tip, y, tip + arriving * HEAD, y + 4);
        }
    }
}
