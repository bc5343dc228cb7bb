package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;

/** Where a workflow's records are. Values are in the JSON of the Parse protocol, and filters as scripts write them. */
public interface RecordSource {
    /**
     * Which part of the matches to give, and with which fields.
     *
     * @param limit empty for the source's usual one
     * @param keys empty for all fields
     */
    record Paging(
            List<String> sort, OptionalInt limit, int skip, List<String> include, List<String> keys, boolean counts) {
        public static Paging of(int limit, int skip, boolean counts) {
            return new Paging(List.of(), OptionalInt.of(limit), skip, List.of(), List.of(), counts);
        }
    }

    /** A page of records, and the number of all matches if that was asked for. */
    record Found<T>(List<T> records, OptionalLong total) {}

    CompletableFuture<Found<JsonNode>> find(String table, JsonNode filter, Paging paging);

    CompletableFuture<JsonNode> get(String table, String id, List<String> include);

    CompletableFuture<JsonNode> distinct(String table, String field, JsonNode filter);

    /** Takes totals such as {@code {oldest: {max: "age"}}}, and gives their values by the same names. */
    CompletableFuture<JsonNode> aggregate(String table, JsonNode totals, JsonNode filter);

    CompletableFuture<JsonNode> create(String table, ObjectNode fields);

    CompletableFuture<JsonNode> update(String table, String id, ObjectNode fields);

    CompletableFuture<JsonNode> increment(String table, String id, ObjectNode amounts);

    /** The target is a pointer, or an id in the relation's own table. */
    CompletableFuture<JsonNode> relate(String table, String id, String field, JsonNode target, boolean linked);

    CompletableFuture<JsonNode> delete(String table, String id);

    CompletableFuture<JsonNode> createMany(String table, List<ObjectNode> records);

    CompletableFuture<JsonNode> updateMany(String table, List<String> ids, ObjectNode fields);

    CompletableFuture<JsonNode> deleteMany(String table, List<String> ids);

    /** Runs one of the backend's own functions. */
    CompletableFuture<JsonNode> call(String function, JsonNode parameters);
}
