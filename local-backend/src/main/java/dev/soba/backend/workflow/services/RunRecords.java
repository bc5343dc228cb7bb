package dev.soba.backend.workflow.services;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Times;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.workflow.services.RecordSource.Found;
import dev.soba.backend.workflow.services.RecordSource.Paging;
import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.Model;
import dev.soba.core.engine.values.Models;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import dev.soba.core.project.SchemaCache;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One run's side of a backend: rows as Objects, and values in both directions. Its results arrive in the run's mailbox. */
public final class RunRecords {
    private final RecordSource source;
    private final Supplier<SchemaCache> schema;
    private final Models models;
    private final Executor mailbox;
    private final Map<String, String> tables = new HashMap<>();
    private final List<Consumer<String>> listeners = new ArrayList<>();

    public RunRecords(RecordSource source, Supplier<SchemaCache> schema, Models models, Executor mailbox) {
        this.source = source;
        this.schema = schema;
        this.models = models;
        this.mailbox = mailbox;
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

    /** The type that the project's schema has for a field, such as "Number". */
    public Optional<String> typeOf(String table, String field) {
        return schema.get().fieldsOf(table).fields(field).text("type");
    }

    /** Narrows a filter to the records that have each word of a search in one of their text fields. */
    public Object searching(String table, Object filter, String search) {
        if (search.isBlank()) {
            return filter;
        }
        List<String> fields = schema.get().textFieldsOf(table);
        if (fields.isEmpty()) {
            throw new NodeFailure("Search needs a table whose text fields are in the schema.");
        }
        Stream<Object> words = Stream.of(search.strip().split("\\s+"))
                .map(word -> Map.of(
                        "or",
                        fields.stream()
                                .map(field -> Map.of(field, Map.of("contains", word)))
                                .toList()));
        return Map.of(
                "and",
                Stream.concat(Stream.of(filter).filter(Values::isSet), words).toList());
    }

    public CompletableFuture<Found<Model>> find(String table, Object filter, Paging paging) {
        return then(
                source.find(table, whereOf(filter), paging),
                found -> new Found<>(
                        found.records().stream()
                                .map(record -> adopt(table, record))
                                .toList(),
                        found.total()));
    }

    public CompletableFuture<Object> distinct(String table, String field, Object filter) {
        return then(source.distinct(table, field, whereOf(filter)), this::read);
    }

    /** Takes totals such as {@code {oldest: {max: "age"}}}. */
    public CompletableFuture<Map<String, Object>> aggregate(String table, Map<String, Object> totals, Object filter) {
        return then(source.aggregate(table, write(totals), whereOf(filter)), json -> {
            Map<String, Object> results = new LinkedHashMap<>();
            json.forEachEntry((name, value) -> results.put(name, read(value)));
            return results;
        });
    }

    public CompletableFuture<Model> fetch(String table, String id, List<String> include) {
        return then(source.get(table, id, include), record -> {
            Model model = models.get(Managed.idOf(record));
            if (tables.containsKey(model.id())) {
                List.copyOf(model.data().keySet()).stream()
                        .filter(name -> !record.has(name))
                        .forEach(name -> model.set(name, Nothing.NULL));
            }
            return adopt(table, record);
        });
    }

    public CompletableFuture<Model> create(String table, Map<String, Object> values) {
        return wroteOne(table, source.create(table, fieldsOf(values)));
    }

    public CompletableFuture<Model> save(String table, String id, Map<String, Object> values) {
        return wrote(table, source.update(table, id, fieldsOf(values)), record -> {
            // A record comes without its empty fields.
            values.keySet().stream()
                    .filter(name -> Values.same(values.getOrDefault(name, Nothing.UNDEFINED), Nothing.NULL))
                    .forEach(name -> models.get(Managed.idOf(record)).set(name, Nothing.NULL));
            return adopt(table, record);
        });
    }

    public CompletableFuture<Model> increment(String table, String id, Map<String, Object> amounts) {
        return wroteOne(table, source.increment(table, id, fieldsOf(amounts)));
    }

    public CompletableFuture<Object> delete(String table, String id) {
        return wrote(table, source.delete(table, id), json -> Nothing.UNDEFINED);
    }

    /** Where the target's table is not known, the relation's own is taken. */
    public CompletableFuture<Object> relate(
            String table, String id, String field, String targetTable, String targetId, boolean linked) {
        String known = targetTable.isEmpty() ? tables.get(targetId) : targetTable;
        JsonNode target = known == null ? TextNode.valueOf(targetId) : Typed.pointer(known, targetId);
        return wrote(
                Objects.requireNonNullElse(known, table),
                wroteOne(table, source.relate(table, id, field, target, linked)),
                record -> Nothing.UNDEFINED);
    }

    public CompletableFuture<List<Model>> createMany(String table, List<Object> records) {
        return wroteAll(
                table,
                source.createMany(
                        table,
                        records.stream()
                                .map(record -> fieldsOf(Values.members(record)))
                                .toList()));
    }

    public CompletableFuture<List<Model>> updateMany(String table, List<String> ids, Map<String, Object> values) {
        return wroteAll(table, source.updateMany(table, ids, fieldsOf(values)));
    }

    public CompletableFuture<Object> deleteMany(String table, List<String> ids) {
        return wrote(table, source.deleteMany(table, ids), json -> Nothing.UNDEFINED);
    }

    public CompletableFuture<JsonNode> call(String function, Map<String, Object> parameters) {
        return source.call(function, write(parameters));
    }

    private CompletableFuture<Model> wroteOne(String table, CompletableFuture<JsonNode> write) {
        return wrote(table, write, record -> adopt(table, record));
    }

    private CompletableFuture<List<Model>> wroteAll(String table, CompletableFuture<JsonNode> write) {
        return wrote(
                table,
                write,
                records -> records.valueStream()
                        .map(record -> adopt(table, record))
                        .toList());
    }

    private <T, R> CompletableFuture<R> wrote(String table, CompletableFuture<T> write, Function<T, R> result) {
        return then(write, answer -> {
            R value = result.apply(answer);
            written(table);
            return value;
        });
    }

    /** Objects belong to the run, so only its mailbox may change them. */
    private <T, R> CompletableFuture<R> then(CompletableFuture<T> answer, Function<T, R> work) {
        return answer.isDone() ? answer.thenApply(work) : answer.thenApplyAsync(work, mailbox);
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
                model.set(name, read(Managed.includes(name) && json.isTextual() ? Typed.date(json.asText()) : json));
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
