package dev.soba.app.properties.editors;

import javafx.scene.image.WritableImage;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.ImagePattern;
import javafx.scene.paint.Paint;

/** Shows a paint over a chequerboard, so that its transparency can be seen. */
final class Swatch extends Region {
    private static final int SQUARE = 4;
    private static final CornerRadii CORNERS = new CornerRadii(4);
    private static final Paint CHEQUERS = chequers();

    Swatch(Paint paint) {
        getStyleClass().add("swatch");
        show(paint);
    }

    void show(Paint paint) {
        setBackground(
                new Background(new BackgroundFill(CHEQUERS, CORNERS, null), new BackgroundFill(paint, CORNERS, null)));
    }

    private static Paint chequers() {
        WritableImage tile = new WritableImage(2 * SQUARE, 2 * SQUARE);
        for (int x = 0; x < 2 * SQUARE; x++) {
            for (int y = 0; y < 2 * SQUARE; y++) {
                tile.getPixelWriter().setColor(x, y, x / SQUARE == y / SQUARE ? Color.WHITE : Color.gray(0.8));
            }
        }
        return new ImagePattern(tile, 0, 0, 2 * SQUARE, 2 * SQUARE, false);
    }
}
