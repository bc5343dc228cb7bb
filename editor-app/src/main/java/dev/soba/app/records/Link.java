package dev.soba.app.records;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Stream;

/** A record that a pointer or relation leads to. */
record Link(String table, String id) {
    /** The ids in the value of a pointer or relation. */
    static List<String> idsIn(JsonNode value) {
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .toList();
    }
}
