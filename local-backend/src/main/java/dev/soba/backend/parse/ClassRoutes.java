package dev.soba.backend.parse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.http.Batch;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Reads;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.Tables;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Action;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.schema.Typed;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The records of any table, which Parse calls the objects of a class. */
record ClassRoutes(Records records, Tables tables) {
    private static final Map<String, String> SHORT_PATHS =
            Map.of("users", SystemTables.USER, "roles", SystemTables.ROLE, "sessions", SystemTables.SESSION);

    void addTo(ParseRoutes routes) {
        for (String table : Stream.concat(Stream.of("classes/*"), SHORT_PATHS.keySet().stream())
                .toList()) {
            routes.add("GET " + table, this::list);
            routes.add("POST " + table, call -> call.created(apply(call, Write.create(table(call), call.body()))));
            routes.add("GET " + table + "/*", call -> reads(call).get(table(call), id(call)));
            routes.add("PUT " + table + "/*", call -> apply(call, Write.update(table(call), id(call), call.body())));
            routes.add("DELETE " + table + "/*", call -> apply(call, Write.delete(table(call), id(call))));
        }
        routes.add("GET aggregate/*", call -> reads(call).aggregate(call.path().get(1)));
        routes.add("POST batch", this::batch);
    }

    /** The SDK queries a relation whose table it does not know through the owner's table. */
    private JsonNode list(ParseCall call) {
        Optional<String> target = call.parameters()
                .text("redirectClassNameForKey")
                .flatMap(field -> tables.all().stream()
                        .filter(owner -> owner.name().equals(table(call)))
                        .flatMap(owner -> owner.column(field).stream())
                        .map(Column::target)
                        .findFirst());
        ObjectNode page = reads(call).list(target.orElse(table(call)));
        target.ifPresent(name -> page.put(Typed.CLASS_NAME, name));
        return page;
    }

    private JsonNode apply(ParseCall call, Write write) {
        return receipt(write, records.apply(call.caller(), write, call.view()));
    }

    private JsonNode batch(ParseCall call) {
        List<Write> writes =
                Batch.writesOf(call.body(), path -> tableAndId(path.subList(path.indexOf("parse") + 1, path.size())));
        List<ObjectNode> results = records.applyAll(call.caller(), writes, call.view());
        ArrayNode answer = JsonNodeFactory.instance.arrayNode();
        for (int index = 0; index < writes.size(); index++) {
            answer.add(Bodies.with("success", receipt(writes.get(index), results.get(index))));
        }
        return answer;
    }

    /** What the sender of a write cannot know: the id, the time, defaults and the results of operations. */
    private static ObjectNode receipt(Write write, ObjectNode record) {
        boolean isNew = write.action() == Action.CREATE;
        ObjectNode receipt = record.objectNode();
        record.forEachEntry((field, value) -> {
            boolean computed = write.values().path(field).has("__op")
                    || (isNew && !write.values().has(field));
            boolean news = field.equals(Managed.UPDATED_AT) ? !isNew : computed || (isNew && field.equals(Managed.ID));
            if (news && !Typed.kindOf(value).equals(ColumnType.RELATION.id())) {
                receipt.set(field, value);
            }
        });
        return receipt;
    }

    private Reads reads(ParseCall call) {
        return new Reads(records, call.caller(), call.parameters(), call.view().filesAddress());
    }

    private static List<String> tableAndId(List<String> path) {
        if (path.isEmpty() || path.get(0).equals("classes")) {
            return path.stream().skip(1).toList();
        }
        String table = SHORT_PATHS.get(path.get(0));
        return table == null
                ? List.of()
                : Stream.concat(Stream.of(table), path.stream().skip(1)).toList();
    }

    private static String table(ParseCall call) {
        return tableAndId(call.path()).get(0);
    }

    private static String id(ParseCall call) {
        return tableAndId(call.path()).get(1);
    }
}
