package dev.soba.core.project;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A box with a text behind nodes. Noodl calls it a comment, and keeps the keys that it does not know. */
public record Frame(Fields fields) {
    static final String KEY = "comments";
    public static final double SMALLEST_WIDTH = 60;
    public static final double SMALLEST_HEIGHT = 30;
    private static final double DEFAULT_OPACITY = 0.08;
    private static final double DEFAULT_RADIUS = 8;
    private static final String COLLAPSED = "isCollapsed";
    private static final String HIDDEN = "containedNodeIds";

    /** Noodl knows the first six. */
    public enum Tint {
        COMMENT("Yellow"),
        DATA("Green"),
        VISUAL("Blue"),
        COMPONENT("Purple"),
        SCRIPT("Pink"),
        LOGIC("Grey"),
        RED("Red"),
        ORANGE("Orange"),
        TEAL("Teal");

        private final String label;

        Tint(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public enum Border {
        SOLID,
        DASHED,
        NONE
    }

    public enum TextSize {
        SMALL,
        MEDIUM,
        LARGE,
        EXTRA_LARGE
    }

    public static Frame create(String text) {
        return new Frame(
                Fields.EMPTY.with("id", Component.newId()).with("text", text).with("fill", Json.of(true)));
    }

    /** A choice as the file spells it. */
    public static String idOf(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Empty in some old files. */
    public String id() {
        return fields.get("id").asText();
    }

    public String text() {
        return fields.get("text").asText("");
    }

    /** The first line of the text. */
    public String title() {
        return text().strip().lines().findFirst().orElse("Untitled");
    }

    public Position position() {
        return new Position(fields.get("x").asDouble(), fields.get("y").asDouble());
    }

    public double width() {
        return Math.max(SMALLEST_WIDTH, fields.get("width").asDouble());
    }

    public double height() {
        return Math.max(SMALLEST_HEIGHT, fields.get("height").asDouble());
    }

    public Tint tint() {
        return choice("color", Tint.LOGIC);
    }

    public Border border() {
        return choice("borderStyle", isFilled() ? Border.SOLID : Border.DASHED);
    }

    public TextSize textSize() {
        return choice("fontSize", fields.get("largeFont").asBoolean() ? TextSize.LARGE : TextSize.MEDIUM);
    }

    /** Of the fill, from 0 to 1. */
    public double opacity() {
        return isFilled() ? Math.max(0, Math.min(1, fields.get("opacity").asDouble(DEFAULT_OPACITY))) : 0;
    }

    public double radius() {
        return Math.max(0, fields.get("cornerRadius").asDouble(DEFAULT_RADIUS));
    }

    /** Frames with a higher one lie in front. */
    public int order() {
        return fields.get("zIndex").asInt();
    }

    public boolean isCollapsed() {
        return fields.get(COLLAPSED).asBoolean();
    }

    /** The nodes and frames that were inside when it was collapsed. Others that are put in its place stay in view. */
    public List<String> hiddenIds() {
        return isCollapsed()
                ? fields.get(HIDDEN).valueStream().map(JsonNode::asText).toList()
                : List.of();
    }

    public Frame withText(String text) {
        return new Frame(fields.with("text", text));
    }

    public Frame at(Position position) {
        return with("x", Math.rint(position.x())).with("y", Math.rint(position.y()));
    }

    public Frame sized(double width, double height) {
        return with("width", Math.rint(width)).with("height", Math.rint(height));
    }

    public Frame withTint(Tint tint) {
        return new Frame(fields.with("color", idOf(tint)));
    }

    public Frame withBorder(Border border) {
        return new Frame(fields.with("borderStyle", idOf(border)));
    }

    public Frame withTextSize(TextSize size) {
        boolean large = size == TextSize.LARGE || size == TextSize.EXTRA_LARGE;
        return new Frame(fields.with("fontSize", idOf(size)).with("largeFont", large ? Json.of(true) : Json.MISSING));
    }

    public Frame withOpacity(double opacity) {
        return new Frame(withBorder(border()).fields.with("fill", Json.of(opacity > 0))).with("opacity", opacity);
    }

    public Frame withRadius(double radius) {
        return with("cornerRadius", radius);
    }

    public Frame withOrder(int order) {
        return with("zIndex", order);
    }

    public Frame collapsed(List<String> ids) {
        return new Frame(fields.with(COLLAPSED, Json.of(true))
                .with(HIDDEN, Json.array(ids.stream().map(Json::of).toList())));
    }

    public Frame expanded() {
        return new Frame(fields.without(COLLAPSED).without(HIDDEN));
    }

    /** Another frame like it, for copies of its nodes. */
    public Frame copy(UnaryOperator<String> idOfCopy) {
        Frame other = new Frame(fields.with("id", idOfCopy.apply(id())));
        return isCollapsed()
                ? other.collapsed(hiddenIds().stream().map(idOfCopy).toList())
                : other;
    }

    private boolean isFilled() {
        return fields.get("fill").asBoolean();
    }

    private Frame with(String key, double number) {
        return new Frame(fields.with(key, Json.of(number)));
    }

    private <T extends Enum<T>> T choice(String key, T fallback) {
        return Stream.of(fallback.getDeclaringClass().getEnumConstants())
                .filter(choice -> idOf(choice).equals(fields.get(key).asText()))
                .findFirst()
                .orElse(fallback);
    }
}
