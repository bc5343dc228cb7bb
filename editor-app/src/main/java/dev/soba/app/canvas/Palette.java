package dev.soba.app.canvas;

import dev.soba.app.ui.Theme;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;

/** The fonts and colours for painting. Colours are design tokens, which CSS resolves on invisible swatches. */
final class Palette extends Group {
    final Font title = Font.font(Theme.STRONG_FONT, 10.5);
    final Font label = Font.font(Theme.FONT, 10);
    final Font icons = Font.font(
            IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance())
                    .resolve(Feather.BOX.getDescription())
                    .getFontFamily(),
            12);

    private final Map<String, Rectangle> swatches = new HashMap<>();
    private final Runnable onChange;

    Palette(Runnable onChange) {
        this.onChange = onChange;
        setManaged(false);
    }

    Color of(String token) {
        return (Color) swatches.computeIfAbsent(token, this::swatch).getFill();
    }

    Color of(String token, double opacity) {
        return of(token).deriveColor(0, 1, 1, opacity);
    }

    private Rectangle swatch(String token) {
        Rectangle swatch = new Rectangle();
        swatch.setStyle("-fx-fill: " + token);
        getChildren().add(swatch);
        swatch.applyCss();
        swatch.fillProperty().subscribe((before, after) -> onChange.run());
        return swatch;
    }
}
