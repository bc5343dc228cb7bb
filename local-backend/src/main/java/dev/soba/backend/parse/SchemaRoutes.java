package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.records.Mode;
import dev.soba.backend.records.Tables;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Table;
import dev.soba.backend.schema.Typed;
import java.util.function.Function;

/** Tables as Parse's class schemas. Each route needs the admin key. */
record SchemaRoutes(Tables tables, Mode mode) {
    void addTo(ParseRoutes routes) {
        add(
                routes,
                "GET schemas",
                call -> Bodies.results(tables.all().stream().map(this::describe).toList()));
        add(routes, "GET schemas/*", call -> describe(tables.get(name(call))));
        add(routes, "POST schemas", this::create);
        add(routes, "POST schemas/*", this::create);
        add(routes, "PUT schemas/*", this::update);
        add(routes, "DELETE schemas/*", call -> {
            tables.dropIfEmpty(name(call));
            return call.body().objectNode();
        });
        add(routes, "DELETE purge/*", call -> {
            tables.clear(name(call));
            return call.body().objectNode();
        });
    }

    private static void add(ParseRoutes routes, String route, Function<ParseCall, JsonNode> handler) {
        routes.add(route, call -> {
            call.requireAdmin();
            return handler.apply(call);
        });
    }

    /** A schema that was copied from a Parse Server lists the system tables too, which exist here from the start. */
    private JsonNode create(ParseCall call) {
        return SystemTables.isVisible(name(call))
                ? update(call)
                : describe(tables.create(SchemaJson.mergeParse(Table.named(name(call)), call.body())));
    }

    private JsonNode update(ParseCall call) {
        return describe(tables.change(name(call), table -> SchemaJson.mergeParse(table, call.body())));
    }

    private JsonNode describe(Table table) {
        return SchemaJson.toParse(table.with(mode.rulesOf(table)));
    }

    private static String name(ParseCall call) {
        return call.path().size() > 1 ? call.path().get(1) : call.text(Typed.CLASS_NAME);
    }
}
