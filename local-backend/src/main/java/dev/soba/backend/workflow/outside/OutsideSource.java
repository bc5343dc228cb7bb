package dev.soba.backend.workflow.outside;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.workflow.services.RecordSource;
import dev.soba.backend.workflow.services.RecordSource.Found;
import dev.soba.backend.workflow.services.RecordSource.Paging;
import dev.soba.core.engine.values.NodeFailure;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.jspecify.annotations.Nullable;

/**
 * Calls the methods of the {@code Backend} in {@code backend/backend.ts}.
 *
 * @param adapter the function that calls one by its name, for use on {@code thread} alone
 */
record OutsideSource(CompletableFuture<Value> adapter, Executor thread) implements RecordSource {
    private static final ObjectMapper JSON = new ObjectMapper();

    private CompletableFuture<JsonNode> run(String method, @Nullable Object... values) {
        CompletableFuture<JsonNode> result = new CompletableFuture<>();
        ProxyExecutable settle = outcome -> outcome[0].isNull()
                ? result.completeExceptionally(new NodeFailure(outcome[1].asString()))
                : result.complete(AdapterHost.read(outcome[0].asString()));
        String json = JSON.valueToTree(values).toString();
        Future<?> unused = adapter.thenAcceptAsync(function -> function.executeVoid(method, json, settle), thread)
                .whenComplete((done, failure) -> Optional.ofNullable(failure).ifPresent(result::completeExceptionally));
        return result;
    }

    @Override
    public CompletableFuture<Found<JsonNode>> find(String table, JsonNode filter, Paging paging) {
        ObjectNode query = JSON.createObjectNode().put("skip", paging.skip()).put("count", paging.counts());
        query.putPOJO("sort", paging.sort())
                .putPOJO("include", paging.include())
                .putPOJO("select", paging.keys())
                .set("filter", filter);
        paging.limit().ifPresent(limit -> query.put("limit", limit));
        return run("find", table, query)
                .thenApply(found -> new Found<>(
                        found.path("rows").valueStream().toList(),
                        found.hasNonNull("total")
                                ? OptionalLong.of(found.path("total").asLong())
                                : OptionalLong.empty()));
    }

    @Override
    public CompletableFuture<JsonNode> get(String table, String id, List<String> include) {
        return run("get", table, id, include);
    }

    @Override
    public CompletableFuture<JsonNode> distinct(String table, String field, JsonNode filter) {
        return run("distinct", table, field, filter);
    }

    @Override
    public CompletableFuture<JsonNode> aggregate(String table, JsonNode totals, JsonNode filter) {
        return run("aggregate", table, totals, filter);
    }

    @Override
    public CompletableFuture<JsonNode> create(String table, ObjectNode fields) {
        JsonNode access = fields.remove(Managed.ACL);
        return run("create", table, fields, access);
    }

    @Override
    public CompletableFuture<JsonNode> update(String table, String id, ObjectNode fields) {
        JsonNode access = fields.remove(Managed.ACL);
        return run("update", table, id, fields, access);
    }

    @Override
    public CompletableFuture<JsonNode> increment(String table, String id, ObjectNode amounts) {
        return run("increment", table, id, amounts);
    }

    @Override
    public CompletableFuture<JsonNode> relate(String table, String id, String field, JsonNode target, boolean linked) {
        String targetId = target.path(Managed.ID).asText(target.asText());
        return run("relate", Typed.pointer(table, id), field, Map.of("id", targetId), linked);
    }

    @Override
    public CompletableFuture<JsonNode> delete(String table, String id) {
        return run("delete", table, id);
    }

    @Override
    public CompletableFuture<JsonNode> createMany(String table, List<ObjectNode> records) {
        return run("createMany", table, records);
    }

    @Override
    public CompletableFuture<JsonNode> updateMany(String table, List<String> ids, ObjectNode fields) {
        return run("updateMany", table, ids, fields);
    }

    @Override
    public CompletableFuture<JsonNode> deleteMany(String table, List<String> ids) {
        return run("deleteMany", table, ids);
    }

    @Override
    public CompletableFuture<JsonNode> call(String function, JsonNode parameters) {
        return run("call", function, parameters);
    }
}
