package dev.soba.app.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.records.View;
import dev.soba.backend.records.Write;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Table;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Tables with a column of every type. */
record Shop(BackendData data) {
    static final String PRODUCTS = "Products";
    static final String MAKERS = "Makers";
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    static Shop in(BackendData data) {
        data.tables().create(Table.named(MAKERS, Column.of("name", ColumnType.STRING)));
        data.tables()
                .create(Table.named(
                        PRODUCTS,
                        Column.of("name", ColumnType.STRING).withRequired(true).withUnique(true),
                        Column.of("price", ColumnType.NUMBER),
                        Column.of("inStock", ColumnType.BOOLEAN),
                        Column.of("released", ColumnType.DATE),
                        Column.of("maker", ColumnType.POINTER, MAKERS),
                        Column.of("sellers", ColumnType.RELATION, MAKERS),
                        Column.of("photo", ColumnType.FILE),
                        Column.of("details", ColumnType.OBJECT),
                        Column.of("origin", ColumnType.GEO_POINT),
                        Column.of("note", ColumnType.STRING)));
        return new Shop(data);
    }

    /** Reads JSON with single quotes. */
    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException mistyped) {
            throw new IllegalArgumentException(mistyped);
        }
    }

    String add(String table, String json) {
        return Managed.idOf(
                data.records().apply(Caller.ADMIN, Write.create(table, (ObjectNode) parse(json)), View.PLAIN));
    }

    /** Adds “Item 0”, “Item 1” and so on, each a second newer than the last and priced by its number. */
    List<String> addItems(int count) {
        return data.store()
                .write(transaction -> IntStream.range(0, count)
                        .mapToObj(number -> Managed.newRecord(Managed.newId(), Instant.EPOCH.plusSeconds(number + 1L))
                                .put("name", "Item " + number)
                                .put("price", number))
                        .map(record -> Managed.idOf(transaction.insert(PRODUCTS, record)))
                        .toList());
    }

    void change(String id, String json) {
        data.records().apply(Caller.ADMIN, Write.update(PRODUCTS, id, (ObjectNode) parse(json)), View.PLAIN);
    }

    ObjectNode product(String id) {
        return data.store().read(snapshot -> snapshot.get(PRODUCTS, id).orElseThrow());
    }

    List<String> sellersOf(String id) {
        return data.store().read(snapshot -> snapshot.related(PRODUCTS, "sellers", id));
    }

    List<ObjectNode> all(String table) {
        return data.store()
                .read(snapshot ->
                        snapshot.find(table, Query.where(Filter.EVERYTHING).sortedBy(Managed.CREATED_AT)));
    }
}
