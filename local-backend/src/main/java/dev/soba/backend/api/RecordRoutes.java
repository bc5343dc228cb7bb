package dev.soba.backend.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.http.Batch;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Parameters;
import dev.soba.backend.http.Reads;
import dev.soba.backend.http.Reception;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.List;

/** Create, get, list, update and delete, for any table. They come last, as their paths fit those of all other routes. */
public record RecordRoutes(Records records, Reception reception) {
    public void addTo(RoutesConfig routes) {
        routes.post("/api/_batch", this::batch);
        routes.get(
                "/api/_aggregate/{table}",
                call -> Bodies.answer(call, reads(call).aggregate(table(call))));
        routes.get("/api/{table}", this::list);
        routes.post("/api/{table}", this::create);
        routes.get("/api/{table}/{id}", call -> Bodies.answer(call, reads(call).get(table(call), id(call))));
        routes.put("/api/{table}/{id}", this::update);
        routes.patch("/api/{table}/{id}", this::update);
        routes.delete("/api/{table}/{id}", this::delete);
    }

    private void list(Context call) {
        Reads reads = reads(call);
        Bodies.answer(
                call,
                reads.parameters().text("distinct").isPresent()
                        ? reads.aggregate(table(call))
                        : reads.list(table(call)));
    }

    private void create(Context call) {
        Bodies.answer(call.status(HttpStatus.CREATED), apply(call, Write.create(table(call), Bodies.object(call))));
    }

    private void update(Context call) {
        Bodies.answer(call, apply(call, Write.update(table(call), id(call), Bodies.object(call))));
    }

    private void delete(Context call) {
        apply(call, Write.delete(table(call), id(call)));
        Bodies.answer(call, Bodies.success());
    }

    private void batch(Context call) {
        Caller caller = reception.callerOf(call);
        List<Write> writes = Batch.writesOf(
                Bodies.object(call), path -> path.indexOf("api") == 0 ? path.subList(1, path.size()) : List.of());
        List<ObjectNode> results = records.applyAll(caller, writes, view(call));
        Bodies.answer(
                call,
                Bodies.results(results.stream()
                        .map(result -> result.isEmpty() ? Bodies.success() : result)
                        .toList()));
    }

    private JsonNode apply(Context call, Write write) {
        return records.apply(reception.callerOf(call), write, view(call));
    }

    private View view(Context call) {
        return Parameters.of(call, Dialect.PLAIN).view(reception.filesAddress(call.host()));
    }

    private Reads reads(Context call) {
        return new Reads(
                records,
                reception.callerOf(call),
                Parameters.of(call, Dialect.PLAIN),
                reception.filesAddress(call.host()));
    }

    private static String table(Context call) {
        return call.pathParam("table");
    }

    private static String id(Context call) {
        return call.pathParam("id");
    }
}
