package dev.soba.app.ui;

import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.paint.Paint;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;

/** Soba's mark: a wire between two ports, bent into an S. It is the same in both themes. */
public final class Logo extends Pane {
    private static final double DRAWN_SIZE = 32;

    public Logo(double size) {
        Rectangle tile = new Rectangle(
                DRAWN_SIZE, DRAWN_SIZE, Paint.valueOf("linear-gradient(to bottom right, #8b7cff, #5546e8)"));
        tile.setArcWidth(18);
        tile.setArcHeight(18);
        SVGPath wire = new SVGPath();
        wire.setContent("M22 9H13.5a3.5 3.5 0 0 0 0 7h5a3.5 3.5 0 0 1 0 7H10");
        wire.setFill(null);
        wire.setStroke(Color.WHITE);
        wire.setStrokeWidth(2.4);
        getChildren().addAll(tile, wire, new Circle(22, 9, 2.8, Color.WHITE), new Circle(10, 23, 2.8, Color.WHITE));
        getChildren().forEach(shape -> shape.getTransforms().add(new Scale(size / DRAWN_SIZE, size / DRAWN_SIZE)));
        setMinSize(size, size);
        setPrefSize(size, size);
        setMaxSize(size, size);
    }
}
