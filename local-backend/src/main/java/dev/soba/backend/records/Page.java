package dev.soba.backend.records;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalLong;

/**
 * The answer to a query.
 *
 * @param total how many records match on all pages together, if that was asked for
 */
public record Page(List<ObjectNode> records, OptionalLong total) {
    public ObjectNode toJson() {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.putArray("results").addAll(records);
        total.ifPresent(count -> json.put("count", count));
        return json;
    }
}
