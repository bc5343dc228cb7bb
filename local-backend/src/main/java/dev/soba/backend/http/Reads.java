package dev.soba.backend.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import java.util.Optional;

/** The answers to queries, which both faces give alike. */
public record Reads(Records records, Caller caller, Parameters parameters, String filesAddress) {
    public JsonNode get(String table, String id) {
        return records.get(caller, table, id, view());
    }

    public ObjectNode list(String table) {
        return records.list(caller, table, parameters.query(), view(), parameters.flag("count"))
                .toJson();
    }

    public JsonNode aggregate(String table) {
        Optional<String> field = parameters.text("distinct");
        return Bodies.results(
                field.isPresent()
                        ? records.distinct(caller, table, field.get(), parameters.filter(), view())
                        : records.aggregate(caller, table, parameters.stages(), view()));
    }

    private View view() {
        return parameters.view(filesAddress);
    }
}
