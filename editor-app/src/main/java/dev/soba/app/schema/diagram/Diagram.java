package dev.soba.app.schema.diagram;

import static dev.soba.app.ui.Widgets.label;
import static dev.soba.app.ui.Widgets.styled;

import atlantafx.base.controls.Spacer;
import dev.soba.app.ui.Theme;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;

/** Tables as cards, with an arrow for each pointer and relation. Cards can be dragged, and a click opens one. */
public final class Diagram extends BorderPane {
    private final Consumer<String> open;
    private final Pane board = styled(new Pane(), "board");
    private final ScrollPane scroller = new ScrollPane(board);
    private final List<Link> links = new ArrayList<>();
    private final Map<String, TableCard> cards = new LinkedHashMap<>();
    private final Map<String, Point2D> dragged = new HashMap<>();

    public Diagram(Consumer<String> open) {
        this.open = open;
        scroller.hvalueProperty().subscribe(this::fillVisible);
        scroller.vvalueProperty().subscribe(this::fillVisible);
        scroller.viewportBoundsProperty().subscribe(() -> Platform.runLater(this::fillVisible));
        scroller.setPannable(true);
        setCenter(scroller);
        setBottom(styled(
                new HBox(
                        label("Pointer: one record", "key", "to-one"),
                        label("Relation: many records", "key", "to-many"),
                        new Spacer(),
                        label("Drag a table to move it, or click it to see its fields.", "caption")),
                "legend"));
        getStyleClass().add("diagram");
        getStylesheets().add(Theme.stylesheet(Diagram.class, "diagram.css"));
    }

    public void show(List<Table> tables) {
        Map<String, Point2D> places = new HashMap<>(Arrangement.of(tables, TableCard::heightOf));
        places.putAll(dragged);
        cards.clear();
        tables.forEach(table ->
                cards.put(table.name(), cardOf(table, Objects.requireNonNull(places.get(table.name())))));
        links.clear();
        for (Table table : tables) {
            TableCard from = Objects.requireNonNull(cards.get(table.name()));
            for (Column column : table.columns()) {
                Optional.ofNullable(cards.get(column.target())).ifPresent(to -> links.add(new Link(from, column, to)));
            }
        }
        route();
        board.getChildren().setAll(links);
        board.getChildren().addAll(cards.values());
        fillVisible();
    }

    private void fillVisible() {
        double width = scroller.getViewportBounds().getWidth();
        double height = scroller.getViewportBounds().getHeight();
        Rectangle2D visible = new Rectangle2D(
                scroller.getHvalue() * Math.max(0, board.prefWidth(-1) - width),
                scroller.getVvalue() * Math.max(0, board.prefHeight(-1) - height),
                width,
                height);
        cards.values().stream().filter(card -> card.area().intersects(visible)).forEach(TableCard::fill);
    }

    private void route() {
        List<Rectangle2D> areas = cards.values().stream().map(TableCard::area).toList();
        links.forEach(link -> link.route(areas));
    }

    private TableCard cardOf(Table table, Point2D place) {
        TableCard card = new TableCard(table);
        card.relocate(place.getX(), place.getY());
        card.setOnMousePressed(press -> {
            press.consume();
            card.setOnMouseDragged(drag -> {
                drag.consume();
                Point2D pointer = card.localToParent(drag.getX(), drag.getY());
                Point2D corner = new Point2D(
                        Math.max(0, Math.rint(pointer.getX() - press.getX())),
                        Math.max(0, Math.rint(pointer.getY() - press.getY())));
                card.relocate(corner.getX(), corner.getY());
                dragged.put(table.name(), corner);
                route();
            });
        });
        card.setOnMouseClicked(click -> {
            if (click.isStillSincePress()) {
                open.accept(table.name());
            }
        });
        return card;
    }
}
