package dev.soba.backend.records;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Managed;

/**
 * A change to one record.
 *
 * @param values fields with their values or operations, such as {@code {"__op": "Increment", "amount": 1}}
 */
public record Write(Action action, String table, String id, ObjectNode values) {
    public static Write create(String table, ObjectNode values) {
        return new Write(Action.CREATE, table, Managed.newId(), values);
    }

    public static Write update(String table, String id, ObjectNode values) {
        return new Write(Action.UPDATE, table, id, values);
    }

    public static Write delete(String table, String id) {
        return new Write(Action.DELETE, table, id, JsonNodeFactory.instance.objectNode());
    }

    Write withValues(ObjectNode changed) {
        return new Write(action, table, id, changed);
    }
}
