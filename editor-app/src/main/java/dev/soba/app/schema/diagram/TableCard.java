package dev.soba.app.schema.diagram;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.database.ColumnIcons;
import dev.soba.app.ui.Widgets;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A table in the diagram. A long one shows its links and as many other fields as fit. */
final class TableCard extends VBox {
    static final double TITLE_HEIGHT = 36;
    private static final double ROW_HEIGHT = 24;
    private static final double FOOT_HEIGHT = 8;
    private static final int MOST_ROWS = 10;

    private final Table table;
    private final List<Column> listed;

    TableCard(Table table) {
        listed = listedOf(table);
        this.table = table;
        setPrefSize(Arrangement.CARD_WIDTH, heightOf(table));
        setId("diagram-" + table.name());
        getStyleClass().add("table-card");
    }

    /** A card stays blank until it comes into view, so that a large schema opens at once. */
    void fill() {
        if (!getChildren().isEmpty()) {
            return;
        }
        getChildren().add(line(TITLE_HEIGHT, "card-title", label(table.name(), "strong")));
        for (Column column : listed) {
            getChildren()
                    .add(line(
                            ROW_HEIGHT,
                            "card-field",
                            Widgets.icon(ColumnIcons.of(column)),
                            label(column.name()),
                            new Spacer(),
                            label(
                                    column.type().hasTarget()
                                            ? column.target()
                                            : column.type().id(),
                                    "caption")));
        }
        if (hasNote(table)) {
            int rest = table.columns().size() - listed.size();
            getChildren()
                    .add(line(
                            ROW_HEIGHT,
                            "card-field",
                            label(rest == 0 ? "No fields yet" : "and " + rest + " more", "caption")));
        }
    }

    static double heightOf(Table table) {
        return TITLE_HEIGHT + ROW_HEIGHT * (listedOf(table).size() + (hasNote(table) ? 1 : 0)) + FOOT_HEIGHT;
    }

    Rectangle2D area() {
        return new Rectangle2D(getLayoutX(), getLayoutY(), getPrefWidth(), getPrefHeight());
    }

    /** How far below the card's top the middle of a field's line is. */
    double levelOf(Column column) {
        return TITLE_HEIGHT + ROW_HEIGHT * (listed.indexOf(column) + 0.5);
    }

    private static boolean hasNote(Table table) {
        return table.columns().isEmpty()
                || listedOf(table).size() < table.columns().size();
    }

    private static List<Column> listedOf(Table table) {
        List<Column> columns = table.columns();
        return IntStream.range(0, columns.size())
                .filter(index -> index < MOST_ROWS || columns.get(index).type().hasTarget())
                .mapToObj(columns::get)
                .toList();
    }

    private static Node line(double height, String styleClass, Node... parts) {
        HBox line = styled(new HBox(parts), styleClass);
        line.setMinHeight(height);
        line.setMaxHeight(height);
        return line;
    }
}
