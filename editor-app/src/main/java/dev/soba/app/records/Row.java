package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.soba.backend.schema.Managed;

/** A record in its stored form, with each relation as an array of ids. */
record Row(JsonNode values) {
    String id() {
        return Managed.idOf(values);
    }

    JsonNode get(String field) {
        return values.has(field) ? values.get(field) : NullNode.getInstance();
    }
}
