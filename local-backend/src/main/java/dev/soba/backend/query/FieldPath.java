package dev.soba.backend.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import java.util.List;

/** A field, or with dots a part of the object that it holds. */
public record FieldPath(String column, List<String> inner) {
    public static FieldPath of(String field) {
        if (field.indexOf('.') < 0) {
            return new FieldPath(field, List.of());
        }
        List<String> parts = List.of(field.split("\\.", -1));
        return new FieldPath(parts.get(0), parts.subList(1, parts.size()));
    }

    public JsonNode inRecord(JsonNode record) {
        return inValue(record.path(column));
    }

    /** The part of the column's value. Past an array, that is the part of each of its items. */
    public JsonNode inValue(JsonNode value) {
        JsonNode part = value;
        for (String key : inner) {
            part = part.isArray() ? inItems(part, key) : part.path(key);
        }
        return part.isMissingNode() ? NullNode.getInstance() : part;
    }

    private static JsonNode inItems(JsonNode array, String key) {
        if (key.matches("[0-9]{1,9}")) {
            return array.path(Integer.parseInt(key));
        }
        ArrayNode parts = JsonNodeFactory.instance.arrayNode();
        array.valueStream().filter(item -> item.has(key)).forEach(item -> parts.add(item.get(key)));
        return parts.isEmpty() ? NullNode.getInstance() : parts;
    }
}
