package dev.soba.backend.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;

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

    public static ObjectNode date(String iso) {
        return of(ColumnType.DATE).put("iso", iso);
    }

    public static ObjectNode pointer(String table, String id) {
        return of(ColumnType.POINTER).put(CLASS_NAME, table).put(Managed.ID, id);
    }
}
