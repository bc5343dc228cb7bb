package dev.soba.backend.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/**
 * Many records that go into a table at once.
 *
 * @param fields those that each row has a stored value for, in its order
 * @param shared the stored values of other fields, which are the same in all records
 */
public record Load(String table, List<String> fields, ObjectNode shared) {
    /** The values of one record, and the number by which people know it. */
    public record Row(long number, List<JsonNode> values) {}
}
