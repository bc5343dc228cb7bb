package dev.soba.core.project;

import dev.soba.core.json.Fields;
import dev.soba.core.json.Json;
import java.util.OptionalInt;

/** A range of window widths, in CSS pixels, in which nodes can be laid out differently. */
public record Breakpoint(Fields fields) {
    public static Breakpoint of(String id, String name, int minWidth) {
        return new Breakpoint(Fields.EMPTY.with("id", id).with("name", name).with("minWidth", Json.of(minWidth)));
    }

    public String id() {
        return fields.text("id").orElse("");
    }

    public String name() {
        return fields.text("name").orElse(id());
    }

    public int minWidth() {
        return fields.get("minWidth").asInt(0);
    }

    /** The widest window that is still in the range. The widest breakpoint has none. */
    public OptionalInt maxWidth() {
        int width = fields.get("maxWidth").asInt(-1);
        return width < 0 ? OptionalInt.empty() : OptionalInt.of(width);
    }

    public boolean covers(int width) {
        return width >= minWidth() && width <= maxWidth().orElse(width);
    }

    public Breakpoint withName(String name) {
        return new Breakpoint(fields.with("name", name));
    }

    public Breakpoint withMinWidth(int width) {
        return new Breakpoint(fields.with("minWidth", Json.of(width)));
    }
}
