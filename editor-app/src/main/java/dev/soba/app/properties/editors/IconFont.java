package dev.soba.app.properties.editors;

import dev.soba.target.page.MaterialIcons;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.Text;

/** The icon font that exported apps carry, so that the picker offers exactly what they can show. */
final class IconFont {
    static final String CSS_CLASS = "material-icons";

    private static final int SIZE = 20;

    private final Font font;
    private final Map<String, String> glyphs;

    private IconFont(Font font, Map<String, String> glyphs) {
        this.font = font;
        this.glyphs = glyphs;
    }

    static IconFont load() throws IOException {
        try (InputStream font = MaterialIcons.FONT_FILE.open()) {
            return new IconFont(Font.loadFont(font, SIZE), MaterialIcons.glyphs());
        }
    }

    /** In the order of the alphabet, with those that start with a digit last. */
    List<String> names() {
        return glyphs.keySet().stream()
                .sorted(Comparator.comparing(name -> Character.isDigit(name.charAt(0))))
                .toList();
    }

    Text glyph(String name) {
        Text glyph = new Text(glyphs.getOrDefault(name, ""));
        glyph.setStyle("-fx-font-family: '%s'; -fx-font-size: %dpx;".formatted(font.getFamily(), SIZE));
        glyph.getStyleClass().add("glyph");
        return glyph;
    }
}
