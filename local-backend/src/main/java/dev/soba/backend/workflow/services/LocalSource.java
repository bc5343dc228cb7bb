package dev.soba.backend.workflow.services;

import static java.util.concurrent.CompletableFuture.completedFuture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Page;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.workflow.services.RecordSource.Found;
import dev.soba.backend.workflow.services.RecordSource.Paging;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.json.Json;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The backend's own database, with the admin's rights. Its answers and its failures come at once. */
public final class LocalSource implements RecordSource {
    /** As over HTTP, so that a workflow written for a Parse Server gets what it expects. */
    private static final int USUAL_LIMIT = 100;

    private final RunContext context;
    private final Records records;

    public LocalSource(RunContext context) {
        this.context = context;
        records = context.surroundings().data().records();
    }

    @Override
    public CompletableFuture<Found<JsonNode>> find(String table, JsonNode filter, Paging paging) {
        Query query = Query.where(filterOf(filter))
                .sortedBy(paging.sort().toArray(String[]::new))
                .page(paging.limit().orElse(USUAL_LIMIT), paging.skip());
        Page page = records.list(Caller.ADMIN, table, query, viewOf(paging.include(), paging.keys()), paging.counts());
        return completedFuture(new Found<>(List.copyOf(page.records()), page.total()));
    }

    @Override
    public CompletableFuture<JsonNode> get(String table, String id, List<String> include) {
        return completedFuture(records.get(Caller.ADMIN, table, id, viewOf(include, List.of())));
    }

    @Override
    public CompletableFuture<JsonNode> distinct(String table, String field, JsonNode filter) {
        return completedFuture(Json.array(records.distinct(Caller.ADMIN, table, field, filterOf(filter), whole())));
    }

    @Override
    public CompletableFuture<JsonNode> aggregate(String table, JsonNode totals, JsonNode filter) {
        ObjectNode group = JsonNodeFactory.instance.objectNode().putNull("_id");
        totals.forEachEntry((name, total) -> total.forEachEntry((operation, field) -> group.putObject(name)
                .put(operation.equals("distinct") ? "$addToSet" : "$" + operation, "$" + field.asText())));
        List<JsonNode> stages = List.of(
                group.objectNode().set("$match", filter), group.objectNode().set("$group", group));
        ObjectNode results = group.objectNode();
        records.aggregate(Caller.ADMIN, table, stages, View.PLAIN)
                .forEach(row -> totals.forEachEntry((name, total) -> results.set(name, row.path(name))));
        return completedFuture(results);
    }

    @Override
    public CompletableFuture<JsonNode> create(String table, ObjectNode fields) {
        return apply(Write.create(table, fields));
    }

    @Override
    public CompletableFuture<JsonNode> update(String table, String id, ObjectNode fields) {
        return apply(Write.update(table, id, fields));
    }

    @Override
    public CompletableFuture<JsonNode> increment(String table, String id, ObjectNode amounts) {
        ObjectNode changes = amounts.objectNode();
        amounts.forEachEntry((field, amount) ->
                changes.putObject(field).put("__op", "Increment").set("amount", amount));
        return update(table, id, changes);
    }

    @Override
    public CompletableFuture<JsonNode> relate(String table, String id, String field, JsonNode target, boolean linked) {
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        changes.putObject(field)
                .put("__op", linked ? "AddRelation" : "RemoveRelation")
                .putArray("objects")
                .add(target);
        return update(table, id, changes);
    }

    @Override
    public CompletableFuture<JsonNode> delete(String table, String id) {
        return apply(Write.delete(table, id));
    }

    @Override
    public CompletableFuture<JsonNode> createMany(String table, List<ObjectNode> list) {
        return applyAll(list.stream().map(fields -> Write.create(table, fields)));
    }

    @Override
    public CompletableFuture<JsonNode> updateMany(String table, List<String> ids, ObjectNode fields) {
        return applyAll(ids.stream().map(id -> Write.update(table, id, fields.deepCopy())));
    }

    @Override
    public CompletableFuture<JsonNode> deleteMany(String table, List<String> ids) {
        return applyAll(ids.stream().map(id -> Write.delete(table, id)));
    }

    @Override
    public CompletableFuture<JsonNode> call(String function, JsonNode parameters) {
        return context.call(function, parameters).thenApply(answer -> {
            if (answer.isFailure()) {
                throw new NodeFailure(answer.error());
            }
            return answer.result();
        });
    }

    private CompletableFuture<JsonNode> apply(Write write) {
        return completedFuture(records.apply(Caller.ADMIN, write, whole()));
    }

    private CompletableFuture<JsonNode> applyAll(Stream<Write> writes) {
        return completedFuture(Json.array(records.applyAll(Caller.ADMIN, writes.toList(), whole())));
    }

    private View whole() {
        return viewOf(List.of(), List.of());
    }

    private View viewOf(List<String> include, List<String> keys) {
        return new View(Dialect.PARSE, context.surroundings().filesAddress().get(), include, keys, List.of());
    }

    private static Filter filterOf(JsonNode filter) {
        return WhereReader.read(filter, Dialect.PLAIN);
    }
}
