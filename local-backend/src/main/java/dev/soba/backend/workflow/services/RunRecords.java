package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.Page;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import dev.soba.backend.schema.Typed;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** One run's side of the database, with the admin's rights: rows as Objects, and values in both directions. */
public final class RunRecords {
    /** As over HTTP, so that a workflow written for a Parse Server gets what it expects. */
    public static final int USUAL_LIMIT = 100;

    private final Records records;
    private final Models models;
    private final Supplier<String> filesAddress;
    private final Map<String, String> tables = new HashMap<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();

    /** A page of records, and the number of all matches if that was asked for. */
    public record Found(List<Model> records, OptionalLong total) {}

    public RunRecords(Surroundings surroundings, Models models) {
        records = surroundings.data().records();
        this.models = models;
        filesAddress = surroundings.filesAddress();
    }

    /** Tells the table of each write by this run. Returns what ends that. */
    public Runnable listen(Consumer<String> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** The given table, else the one that the record came from. */
    public String tableOf(String id, String given) {
        String table = given.isBlank() ? tables.get(id) : given.strip();
        if (table == null) {
            throw new NodeFailure("The class of the record “%s” is not known. Name it.".formatted(id));
        }
        return table;
    }

    public Query query(Object filter, List<String> sort) {
        return Query.where(filterOf(filter))
                .sortedBy(sort.toArray(String[]::new))
                .page(USUAL_LIMIT, 0);
    }

    public Found find(String table, Query query, List<String> include, List<String> keys, boolean counts) {
        Page page = records.list(Caller.ADMIN, table, query, viewOf(include, keys), counts);
        return new Found(
                page.records().stream().map(record -> adopt(table, record)).toList(), page.total());
    }

    public List<Object> distinct(String table, String field, Object filter) {
        return records.distinct(Caller.ADMIN, table, field, filterOf(filter), viewOf(List.of(), List.of())).stream()
                .map(this::read)
                .toList();
    }

    /** Takes totals such as {@code {oldest: {max: "age"}}}. */
    public Map<String, Object> aggregate(String table, Map<String, Object> totals, Object filter) {
        ObjectNode group = JsonNodeFactory.instance.objectNode().putNull("_id");
        totals.forEach((name, total) -> Values.members(total)
                .forEach((operation, field) -> group.putObject(name)
                        .put(operation.equals("distinct") ? "$addToSet" : "$" + operation, "$" + Values.text(field))));
        List<JsonNode> stages = List.of(
                group.objectNode().set("$match", whereOf(filter)),
                group.objectNode().set("$group", group));
        Map<String, Object> results = new LinkedHashMap<>();
        records.aggregate(Caller.ADMIN, table, stages, View.PLAIN)
                .forEach(row -> totals.keySet().forEach(name -> results.put(name, read(row.path(name)))));
        return results;
    }

    public Model fetch(String table, String id, List<String> include) {
        ObjectNode record = records.get(Caller.ADMIN, table, id, viewOf(include, List.of()));
        Model model = models.get(id);
        if (tables.containsKey(id)) {
            List.copyOf(model.data().keySet()).stream()
                    .filter(name -> !record.has(name))
                    .forEach(name -> model.set(name, Nothing.NULL));
        }
        return adopt(table, record);
    }

    public Model create(String table, Map<String, Object> values) {
        return apply(Write.create(table, fieldsOf(values)));
    }

    public Model save(String table, String id, Map<String, Object> values) {
        return apply(Write.update(table, id, fieldsOf(values)));
    }

    public Model increment(String table, String id, Map<String, Object> amounts) {
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        amounts.forEach((field, amount) ->
                changes.putObject(field).put("__op", "Increment").set("amount", write(amount)));
        return apply(Write.update(table, id, changes));
    }

    public void delete(String table, String id) {
        records.apply(Caller.ADMIN, Write.delete(table, id), viewOf(List.of(), List.of()));
        written(table);
    }

    /** Where the target's table is not known, the relation's own is taken. */
    public void relate(String table, String id, String field, String targetTable, String targetId, boolean linked) {
        ObjectNode changes = JsonNodeFactory.instance.objectNode();
        String known = targetTable.isEmpty() ? tables.get(targetId) : targetTable;
        changes.putObject(field)
                .put("__op", linked ? "AddRelation" : "RemoveRelation")
                .putArray("objects")
                .add(known == null ? TextNode.valueOf(targetId) : Typed.pointer(known, targetId));
        apply(Write.update(table, id, changes));
        written(Objects.requireNonNullElse(known, table));
    }

    private View viewOf(List<String> include, List<String> keys) {
        return new View(Dialect.PARSE, filesAddress.get(), include, keys, List.of());
    }

    private Model apply(Write write) {
        Model record = adopt(write.table(), records.apply(Caller.ADMIN, write, viewOf(List.of(), List.of())));
        written(write.table());
        return record;
    }

    private void written(String table) {
        List.copyOf(listeners).forEach(listener -> listener.accept(table));
    }

    /** Brings a record's Object up to date. Only what differs is announced. */
    public Model adopt(String table, JsonNode record) {
        Model model = models.get(Managed.idOf(record));
        tables.put(model.id(), table);
        record.forEachEntry((name, json) -> {
            boolean isField = !name.equals(Managed.ID)
                    && !name.equals(Managed.ACL)
                    && !name.equals(Typed.KIND)
                    && !name.equals(Typed.CLASS_NAME)
                    && !Typed.kindOf(json).equals(ColumnType.RELATION.id());
            if (isField && !(json.isContainerNode() && json.equals(write(model.get(name))))) {
                model.set(name, read(Managed.includes(name) ? Typed.date(json.asText()) : json));
            }
        });
        return model;
    }

    /** Reads the Parse protocol's JSON: a pointer becomes an id, and an included record an Object. */
    public Object read(JsonNode json) {
        return JsonValues.read(json, object -> switch (Typed.kindOf(object)) {
            case "Date" -> Times.parse(object.path("iso").asText()).map(Object.class::cast);
            case "Pointer" -> {
                tables.put(Managed.idOf(object), object.path(Typed.CLASS_NAME).asText());
                yield Optional.of(Managed.idOf(object));
            }
            case "Object" -> Optional.of(adopt(object.path(Typed.CLASS_NAME).asText(), object));
            default -> Optional.empty();
        });
    }

    /** The other way. A record inside a value becomes a pointer to it. */
    public JsonNode write(Object value) {
        return JsonValues.write(
                value,
                special -> special instanceof Model model
                        ? Optional.ofNullable(tables.get(model.id())).map(table -> Typed.pointer(table, model.id()))
                        : Optional.of(Typed.date(Values.text(special))));
    }

    private ObjectNode fieldsOf(Map<String, Object> values) {
        return (ObjectNode) write(values);
    }

    private Filter filterOf(Object filter) {
        return WhereReader.read(whereOf(filter), Dialect.PLAIN);
    }

    /** Also names the class of each related record that the run has met. */
    private JsonNode whereOf(Object filter) {
        JsonNode where = Values.isSet(filter) ? write(filter) : JsonNodeFactory.instance.objectNode();
        for (JsonNode related : where.findValues("relatedTo")) {
            if (related instanceof ObjectNode link && link.has("key")) {
                String id =
                        link.path("id").path(Managed.ID).asText(link.path("id").asText());
                link.put("id", id)
                        .put(
                                Typed.CLASS_NAME,
                                tableOf(id, link.path(Typed.CLASS_NAME).asText("")));
            }
        }
        return where;
    }
}
