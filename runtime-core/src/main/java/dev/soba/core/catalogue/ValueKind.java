package dev.soba.core.catalogue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;

/** What a port carries. */
public enum ValueKind {
    ANY("*", "anything"),
    SIGNAL("signal", "signal"),
    STRING("string", "text"),
    NUMBER("number", "number"),
    BOOLEAN("boolean", "true or false"),
    COLOR("color", "colour"),
    ENUM("enum", "choice"),
    DIMENSION("dimension", "size"),
    DATE("date", "date"),
    ARRAY("array", "array"),
    OBJECT("object", "object"),
    IMAGE("image", "image"),
    SOURCE("source", "file"),
    FONT("font", "font"),
    ICON("icon", "icon"),
    TEXT_STYLE("textStyle", "text style"),
    CURVE("curve", "transition"),
    COMPONENT("component", "component"),
    PAGES("pages", "pages"),
    STRING_LIST("stringlist", "list of names"),
    PROP_LIST("proplist", "list of names"),
    REFERENCE("reference", "node"),
    DOM_ELEMENT("domelement", "element"),
    CLOUD_FILE("cloudfile", "cloud file"),
    MEDIA_STREAM("mediastream", "media stream");

    private final String id;
    private final String label;

    ValueKind(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** The kind that a file names. One that Soba does not know goes with anything. */
    public static ValueKind fromId(String id) {
        String current = id.equals("collection") ? ARRAY.id : id;
        return Arrays.stream(values())
                .filter(kind -> kind.id.equalsIgnoreCase(current))
                .findFirst()
                .orElse(ANY);
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    /** The name for people. */
    public String label() {
        return label;
    }

    /** Whether an output of this kind may be wired to an input of the other. Values travel unconverted. */
    public boolean canFeed(ValueKind input) {
        return this == input || this == ANY || input == ANY || casts().contains(input);
    }

    private Set<ValueKind> casts() {
        return switch (this) {
            case STRING ->
                EnumSet.of(NUMBER, BOOLEAN, IMAGE, SOURCE, COLOR, ENUM, TEXT_STYLE, DIMENSION, ARRAY, OBJECT);
            case BOOLEAN -> EnumSet.of(NUMBER, STRING, SIGNAL);
            case NUMBER -> EnumSet.of(BOOLEAN, STRING, DIMENSION);
            case SIGNAL -> EnumSet.of(BOOLEAN, NUMBER);
            case DATE, TEXT_STYLE, SOURCE -> EnumSet.of(STRING);
            case CLOUD_FILE -> EnumSet.of(STRING, IMAGE, SOURCE);
            default -> EnumSet.noneOf(ValueKind.class);
        };
    }
}
