package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;

/** The values that JSON has no form for, as the Parse protocol writes them: objects with a {@code __type}. */
public final class Typed {
    public static final String KIND = "__type";
    public static final String CLASS_NAME = "className";

    private Typed() {}

    /** The {@code __type} of a value, or an empty text. */
    public static String kindOf(JsonNode value) {
        return value.path(KIND).asText("");
    }

    public static ObjectNode of(ColumnType type) {
        return JsonNodeFactory.instance.objectNode().put(KIND, type.id());
    }

    /** A copy of a value in which the pointers into one table, at any depth, name another. */
    public static JsonNode withTableRenamed(JsonNode value, String from, String to) {
        JsonNode copy = value.deepCopy();
        renameTable(copy, from, to);
        return copy;
    }

    private static void renameTable(JsonNode value, String from, String to) {
        if (value instanceof ObjectNode object
                && object.has(KIND)
                && object.path(CLASS_NAME).asText().equals(from)) {
            object.put(CLASS_NAME, to);
        }
        value.forEach(part -> renameTable(part, from, to));
    }

    /** The files in a value, at any depth. */
    public static Stream<ObjectNode> filesWithin(JsonNode value) {
        Stream.Builder<ObjectNode> files = Stream.builder();
        addFiles(value, files);
        return files.build();
    }

    private static void addFiles(JsonNode value, Stream.Builder<ObjectNode> files) {
        if (value instanceof ObjectNode file
                && kindOf(file).equals(ColumnType.FILE.id())
                && file.path("name").isTextual()) {
            files.add(file);
        } else {
            value.forEach(part -> addFiles(part, files));
        }
    }

    public static ObjectNode date(String iso) {
        return of(ColumnType.DATE).put("iso", iso);
    }

    public static ObjectNode pointer(String table, String id) {
        return of(ColumnType.POINTER).put(CLASS_NAME, table).put(Managed.ID, id);
    }
}
