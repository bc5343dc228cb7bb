package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.scene.paint.Color;

/** A CSS colour, or the name of one of the project's colour styles. */
public record ColorNotation(PortViewModel target) implements Notation {
    private static final Pattern HEX = Pattern.compile("#?(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    /** Browsers know more of these than JavaFX can paint. */
    private static final Pattern FUNCTION = Pattern.compile(
            "(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|var)\\(.+\\)|currentcolor", Pattern.CASE_INSENSITIVE);

    @Override
    public String text() {
        return target.own().asText("");
    }

    @Override
    public String placeholder() {
        return target.inherited().asText("None");
    }

    @Override
    public JsonNode parse(String text) throws InvalidValueException {
        String typed = text.strip();
        if (typed.isEmpty()) {
            return Json.MISSING;
        }
        if (styles().has(typed)) {
            return Json.of(typed);
        }
        if (HEX.matcher(typed).matches()) {
            return Json.of("#" + typed.replace("#", "").toUpperCase(Locale.ROOT));
        }
        if (FUNCTION.matcher(typed).matches() || paint(typed).isPresent()) {
            return Json.of(typed);
        }
        throw new InvalidValueException(
                "“%s” is not a colour. Try #3366FF, “tomato” or a colour style.".formatted(typed));
    }

    public Fields styles() {
        return target.project().colorStyles();
    }

    /** The colour that a value shows as, if it can be painted here. */
    public Optional<Color> colorOf(String value) {
        return paint(styles().text(value).orElse(value));
    }

    public Optional<Color> color() {
        return colorOf(target.value().asText(""));
    }

    /** "#RRGGBB", with the opacity last unless it is full. */
    public static String hex(Color color) {
        String solid =
                "#%02X%02X%02X".formatted(byteOf(color.getRed()), byteOf(color.getGreen()), byteOf(color.getBlue()));
        return color.isOpaque() ? solid : solid + "%02X".formatted(byteOf(color.getOpacity()));
    }

    private static long byteOf(double channel) {
        return Math.round(channel * 255);
    }

    private static Optional<Color> paint(String css) {
        try {
            Color color = Color.web(css);
            return Optional.of(css.toLowerCase(Locale.ROOT).startsWith("hsl") ? asLightness(color) : color)
                    .filter(known -> !css.startsWith("0x"));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** JavaFX reads the third number of hsl() as brightness, where CSS means lightness. */
    private static Color asLightness(Color misread) {
        double lightness = misread.getBrightness();
        double brightness = lightness + misread.getSaturation() * Math.min(lightness, 1 - lightness);
        double saturation = brightness == 0 ? 0 : 2 * (1 - lightness / brightness);
        return Color.hsb(misread.getHue(), Math.min(1, saturation), Math.min(1, brightness), misread.getOpacity());
    }
}
