package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.json.Json;
import dev.soba.core.project.ComponentPaths;

/** The path or address of a file, or the family of a font. */
public record FileNotation(PortViewModel target, AssetKind kind) implements Notation {
    @Override
    public String text() {
        return target.own().asText("");
    }

    @Override
    public String placeholder() {
        String inherited = target.inherited().asText("");
        if (!inherited.isEmpty()) {
            return ComponentPaths.lastSegment(inherited);
        }
        return kind == AssetKind.FONT ? "File or family" : "File or address";
    }

    @Override
    public JsonNode parse(String text) {
        return text.isBlank() ? Json.MISSING : Json.of(text.strip());
    }
}
