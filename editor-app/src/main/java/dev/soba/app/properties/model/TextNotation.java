package dev.soba.app.properties.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.core.catalogue.ValueKind;
import dev.soba.core.json.Json;
import java.util.regex.Pattern;

/** Text as it is typed. At a port that takes anything, numbers, "true" and "false" keep their types. */
public record TextNotation(PortViewModel target) implements Notation {
    /** Not "007" or "1.50", which would come back changed. */
    private static final Pattern PLAIN_NUMBER =
            Pattern.compile("0|-?([1-9]\\d{0,8}|(0|[1-9]\\d{0,8})\\.\\d{0,4}[1-9])");

    @Override
    public String text() {
        JsonNode value = target.value();
        return value.isContainerNode() ? value.toPrettyString() : value.asText("");
    }

    @Override
    public JsonNode parse(String text) {
        if (text.isEmpty() && target.inherited().asText("").isEmpty()) {
            return Json.MISSING;
        }
        if (target.port().type().kind() == ValueKind.ANY) {
            if (text.equals("true") || text.equals("false")) {
                return Json.of(Boolean.parseBoolean(text));
            }
            if (PLAIN_NUMBER.matcher(text).matches()) {
                return Json.of(Double.parseDouble(text));
            }
        }
        return Json.of(text);
    }
}
