package dev.soba.backend.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.store.Page;
import dev.soba.backend.store.Store;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.Map;

/** Create, get, list, update and delete, for any table. */
record RecordRoutes(Store store) {
    void addTo(RoutesConfig routes) {
        routes.get("/api/{table}", this::list);
        routes.post("/api/{table}", this::create);
        routes.get("/api/{table}/{id}", this::get);
        routes.put("/api/{table}/{id}", this::update);
        routes.delete("/api/{table}/{id}", this::delete);
    }

    private void list(Context call) {
        Page page = store.list(table(call), new QueryParameters(call).query());
        call.json(
                page.total().isPresent()
                        ? Map.of(
                                "results", page.records(), "count", page.total().getAsLong())
                        : Map.of("results", page.records()));
    }

    private void create(Context call) throws IOException {
        call.status(HttpStatus.CREATED).json(store.create(table(call), RequestJson.body(call)));
    }

    private void get(Context call) {
        call.json(store.get(table(call), id(call)).orElseThrow(() -> noRecord(call)));
    }

    private void update(Context call) throws IOException {
        ObjectNode values = RequestJson.body(call);
        call.json(store.update(table(call), id(call), values).orElseThrow(() -> noRecord(call)));
    }

    private void delete(Context call) {
        if (!store.delete(table(call), id(call))) {
            throw noRecord(call);
        }
        call.json(Map.of("success", true));
    }

    private static NotFoundResponse noRecord(Context call) {
        return new NotFoundResponse("The table “%s” has no record “%s”.".formatted(table(call), id(call)));
    }

    private static String table(Context call) {
        return call.pathParam("table");
    }

    private static String id(Context call) {
        return call.pathParam("id");
    }
}
