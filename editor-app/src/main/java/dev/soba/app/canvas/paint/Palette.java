package dev.soba.app.canvas.paint;

import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.TextFit;
import dev.soba.app.ui.Theme;
import dev.soba.core.analysis.Problem.Severity;
import java.util.HashMap;
import java.util.Map;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.kordamp.ikonli.IkonResolverProvider;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.JavaFXFontLoader;

/** The fonts and colours for painting. Colours are design tokens, which CSS resolves on invisible swatches. */
public final class Palette extends Group {
    final Font title = Font.font(Theme.STRONG_FONT, 10.5);
    final Font label = Font.font(Theme.FONT, FrameBox.LABEL_SIZE);
    final Font icons = iconFont(12);
    final Font badgeIcons = iconFont(10);
    final Font smallIcons = iconFont(8.5);

    private final TextFit titles = fitOf(title);
    private final TextFit labels = fitOf(label);
    private final Map<Double, Font> textFonts = new HashMap<>();
    private final Map<String, Rectangle> swatches = new HashMap<>();
    private final Runnable onChange;

    public Palette(Runnable onChange) {
        this.onChange = onChange;
        setManaged(false);
    }

    public Color of(String token) {
        return (Color) swatches.computeIfAbsent(token, this::swatch).getFill();
    }

    public Color of(String token, double opacity) {
        return of(token).deriveColor(0, 1, 1, opacity);
    }

    public TextFit titles() {
        return titles;
    }

    public TextFit labels() {
        return labels;
    }

    Font text(double size) {
        return textFonts.computeIfAbsent(size, key -> Font.font(Theme.FONT, size));
    }

    static String tokenOf(Severity severity) {
        return severity == Severity.ERROR ? "-color-danger-fg" : "-color-warning-fg";
    }

    private static Font iconFont(double size) {
        return Font.font(
                IkonResolverProvider.getInstance(JavaFXFontLoader.getInstance())
                        .resolve(Feather.BOX.getDescription())
                        .getFontFamily(),
                size);
    }

    private static TextFit fitOf(Font font) {
        Text probe = new Text();
        probe.setFont(font);
        return new TextFit(text -> {
            probe.setText(text);
            return probe.getLayoutBounds().getWidth();
        });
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
