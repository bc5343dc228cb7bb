package dev.soba.backend.store;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;
import static dev.soba.backend.TestJson.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Query;
import dev.soba.backend.query.WhereReader;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Acl;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Schema;
import dev.soba.backend.schema.SchemaJson;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every store must do. A store's own test extends this. */
public abstract class StoreContract {
    private static final String THINGS = "Things";
    private static final Table SHAPE = SchemaJson.read(json("""
            {name: 'Things', columns: [
              {name: 'name', type: 'String'}, {name: 'size', type: 'Number'}, {name: 'on', type: 'Boolean'},
              {name: 'when', type: 'Date'}, {name: 'meta', type: 'Object'}, {name: 'tags', type: 'Array'},
              {name: 'parent', type: 'Pointer', targetClass: 'Things'}, {name: 'parts', type: 'Relation', targetClass: 'Things'},
              {name: 'photo', type: 'File'}, {name: 'place', type: 'GeoPoint'}]}"""));

    protected Store store;
    private final List<Change> heard = new CopyOnWriteArrayList<>();

    /** Opens the store of this test: an empty one at first, and the same again after it was closed. */
    protected abstract Store open() throws IOException;

    @BeforeEach
    void openWithThings() throws IOException {
        store = open();
        store.change(transaction -> {
            transaction.define(SHAPE);
            Stream.of(
                            "{objectId: 'a', name: 'Äpfel 50%', size: 3, on: true, when: '2026-01-01T00:00:00.000Z', tags: ['x', 'y'], meta: {depth: {m: 2}}, place: {latitude: 59.3, longitude: 18.1}}",
                            "{objectId: 'b', name: 'birne_b', size: 10.5, on: false, tags: ['y', {__type: 'Pointer', className: 'Things', objectId: 'a'}], parent: 'a', meta: {depth: {m: 1}}, place: {latitude: 48.9, longitude: 2.4}, ACL: {ann: {read: true}}}",
                            "{objectId: 'c', name: 'Crème brûlée', size: 3, parent: 'b', when: '2026-02-01T00:00:00.000Z', ACL: {'*': {write: true}}}",
                            "{objectId: 'd'}")
                    .forEach(record -> transaction.insert(THINGS, object(record)));
            transaction.relate(THINGS, "parts", "a", List.of("b", "c"));
        });
        store.listen(heard::addAll);
    }

    @AfterEach
    void close() {
        store.close();
    }

    private String ids(Query query) {
        return String.join("", texts(store.read(snapshot -> snapshot.find(THINGS, query)), "objectId"));
    }

    private String ids(Filter filter) {
        return ids(Query.where(filter));
    }

    private static ObjectNode get(Snapshot snapshot, String id) {
        return snapshot.get(THINGS, id).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {size: 3}                                            | ac
            {size: {$ne: 3}}                                     | bd
            {size: null}                                         | d
            {size: {$gt: 3}}                                     | b
            {size: {$gte: 3, $lt: 10.5}}                         | ac
            {size: {$in: [10.5, null]}}                          | bd
            {size: {$nin: [3]}}                                  | bd
            {size: {$in: []}}                                    | ""
            {on: false}                                          | b
            {on: {$in: [true]}}                                  | a
            {when: {$lte: '2026-01-15T00:00:00.000Z'}}           | a
            {parent: {$exists: true}}                            | bc
            {name: {contains: '%'}}                              | a
            {name: {contains: '_'}}                              | b
            {name: {startsWith: 'äPF'}}                          | a
            {name: {endsWith: 'E_B'}}                            | b
            {name: {$regex: '^[bc]', $options: 'i'}}             | bc
            {name: {$regex: 'b*'}}                               | abc
            {name: {$text: {$search: {$term: 'creme soda'}}}}    | c
            {tags: 'y'}                                          | ab
            {tags: {$all: ['x', 'y']}}                           | a
            {tags: {$containedBy: ['x', 'y', 'z']}}              | a
            {tags: {$nin: ['x']}}                                | bcd
            {tags: {__type: 'Pointer', className: 'Things', objectId: 'a'}} | b
            {'meta.depth.m': {$gt: 1}}                           | a
            {meta: {depth: {m: 1.0}}}                            | b
            {unknown: {$ne: 1}}                                  | abcd
            {unknown: 1}                                         | ""
            {$or: [{size: 10.5}, {$and: [{size: 3}, {on: true}]}]} | ab
            {$nor: [{size: {$gt: 3}}]}                           | acd
            {place: {$nearSphere: {latitude: 48, longitude: 2}, $maxDistanceInKilometers: 200}} | b
            {place: {$within: {$box: [{latitude: 50, longitude: 0}, {latitude: 60, longitude: 20}]}}} | a
            {place: {$geoWithin: {$polygon: [[40, 0], [55, 0], [45, 10]]}}} | b
            """)
    void filtersAsMatchingDoes(String where, String expected) {
        Filter filter = WhereReader.read(json(where), Dialect.PARSE);
        List<ObjectNode> all = store.read(snapshot -> snapshot.find(THINGS, Query.where(Filter.EVERYTHING)));

        assertThat(ids(filter)).isEqualTo(expected);
        assertThat(store.<Long>read(snapshot -> snapshot.count(THINGS, filter))).isEqualTo(expected.length());
        assertThat(String.join(
                        "",
                        texts(
                                all.stream()
                                        .filter(new Matching().records(filter))
                                        .toList(),
                                "objectId")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {$relatedTo: {object: {className: 'Things', objectId: 'a'}, key: 'parts'}}       | bc
            {parent: {$inQuery: {className: 'Things', where: {size: 3}}}}                    | b
            {parent: {$notInQuery: {className: 'Things', where: {size: 3}}}}                 | acd
            {parts: {$inQuery: {className: 'Things', where: {on: false}}}}                   | a
            {tags: {$inQuery: {className: 'Things', where: {on: true}}}}                     | b
            {size: {$select: {key: 'size', query: {className: 'Things', where: {on: true}}}}} | ac
            """)
    void looksIntoOtherTables(String where, String expected) {
        assertThat(ids(WhereReader.read(json(where), Dialect.PARSE))).isEqualTo(expected);
    }

    @Test
    void agreesWithMatchingOnRandomFilters() {
        Random random = new Random(5);
        List<ObjectNode> all = store.read(snapshot -> snapshot.find(THINGS, Query.where(Filter.EVERYTHING)));
        for (int round = 0; round < 300; round++) {
            Filter filter = randomFilter(random, 3);
            assertThat(ids(filter))
                    .as("%s", filter)
                    .isEqualTo(String.join(
                            "",
                            texts(
                                    all.stream()
                                            .filter(new Matching().records(filter))
                                            .toList(),
                                    "objectId")));
        }
    }

    private void load(int from, int to, IntFunction<String> codeOf) {
        Load load = new Load(
                "Codes",
                List.of("objectId", "code"),
                Managed.newRecord("", Instant.EPOCH).without("objectId"));
        store.change(transaction -> transaction.load(
                load,
                IntStream.range(from, to)
                        .mapToObj(row -> new Load.Row(
                                row, List.of(TextNode.valueOf("id" + row), TextNode.valueOf(codeOf.apply(row)))))
                        .iterator()));
    }

    @Test
    void loadsManyRecordsAsOneChangeOrNamesTheRowThatItRefuses() {
        store.change(transaction -> transaction.define(
                Table.named("Codes", Column.of("code", ColumnType.STRING).withUnique(true))));
        heard.clear();

        assertThatThrownBy(() -> load(0, 600, row -> "c" + row % 300))
                .hasMessageStartingWith("Row 300: Another record of “Codes” has the same “code”");
        load(0, 600, row -> "c" + row);
        assertThatThrownBy(() -> load(599, 601, row -> "d" + row)).hasMessageContainingAll("Row 599", "objectId");

        List<ObjectNode> loaded = store.read(snapshot -> snapshot.find("Codes", Query.where(Filter.EVERYTHING)));
        assertThat(texts(loaded, "code"))
                .isEqualTo(IntStream.range(0, 600).mapToObj(row -> "c" + row).toList());
        assertThat(texts(loaded, "updatedAt")).containsOnly("1970-01-01T00:00:00.000Z");
        assertThat(heard).extracting(Change::kind).containsExactly(Change.Kind.RESET);
    }

    private static Filter randomFilter(Random random, int depth) {
        List<String> fields = List.of("size", "name", "tags", "meta.depth.m");
        List<String> values = List.of("[3, 10.5, 0]", "['birne_b', 'C', 'Ä']", "['x', 'y', 'z']", "[1, 2, 3]");
        List<String> operators = List.of("$eq", "$ne", "$lt", "$lte", "$gt", "$gte", "$in", "$nin");
        int field = random.nextInt(fields.size());
        String operator = operators.get(random.nextInt(operators.size()));
        JsonNode value = json(values.get(field)).get(random.nextInt(3));
        return switch (depth == 0 ? 0 : random.nextInt(4)) {
            case 1 -> new Filter.Not(randomFilter(random, depth - 1));
            case 2 -> new Filter.All(List.of(randomFilter(random, depth - 1), randomFilter(random, depth - 1)));
            case 3 -> new Filter.Any(List.of(randomFilter(random, depth - 1), randomFilter(random, depth - 1)));
            default ->
                WhereReader.read(
                        json("{'%s': {%s: %s}}"
                                .formatted(
                                        fields.get(field),
                                        operator,
                                        operator.endsWith("in") ? "[" + value + "]" : value)),
                        Dialect.PARSE);
        };
    }

    @Test
    void readsAcls() {
        assertThat(ids(new Filter.Permits(List.of("*"), Acl.READ))).isEqualTo("ad");
        assertThat(ids(new Filter.Permits(List.of("*", "ann"), Acl.READ))).isEqualTo("abd");
        assertThat(ids(new Filter.Permits(List.of("*", "ann"), Acl.WRITE))).isEqualTo("acd");
    }

    @Test
    void sortsAndPages() {
        Query all = Query.where(Filter.EVERYTHING);

        assertThat(ids(all.sortedBy("size"))).isEqualTo("dacb");
        assertThat(ids(all.sortedBy("-size"))).isEqualTo("bcad");
        assertThat(ids(all.sortedBy("-size", "-name"))).isEqualTo("bacd");
        assertThat(ids(all.sortedBy("-meta.depth.m").page(2, 0))).isEqualTo("ab");
        assertThat(ids(all.sortedBy("unknown").page(2, 1))).isEqualTo("bc");
        assertThat(ids(all.page(0, 0))).isEmpty();
    }

    @Test
    void keepsEveryValueAcrossARestart() throws IOException {
        ObjectNode record = object("""
                {objectId: 'e', name: 'a\\u0000\\'"; DROP 😀', size: 9007199254740993, on: false, meta: {a: [1.5, null]},
                 tags: [], photo: 'x_y.png', place: {latitude: 1, longitude: -2.5}}""");
        ObjectNode stored = store.write(transaction -> transaction.insert(THINGS, record));
        store.close();
        store = open();

        assertThat(store.<ObjectNode>read(snapshot -> get(snapshot, "e"))).isEqualTo(stored);
        record.forEachEntry((field, value) -> assertThat(stored.get(field)).isEqualTo(value));
        assertThat(store.<Table>read(snapshot -> snapshot.schema().require(THINGS)))
                .isEqualTo(SHAPE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "order",
                "select",
                "rowid",
                "oid",
                "true",
                "value",
                "key",
                "t",
                "Größe in m",
                "名前",
                "a-b",
                "soba_schema"
            })
    void anyAllowedNameWorks(String name) {
        Table table = Table.named(name).with(Column.of(name, ColumnType.STRING).withUnique(true));
        store.change(transaction -> {
            transaction.define(table);
            transaction.insert(
                    name, object("{objectId: '1', ACL: {ann: {read: true}}}").put(name, "x"));
            transaction.insert(name, object("{objectId: '2'}").put(name, "y"));
        });
        Filter filter = Filter.both(
                new Filter.Not(Filter.among(name, List.of("y"))), new Filter.Permits(List.of("ann"), Acl.READ));

        assertThat(texts(
                        store.read(snapshot ->
                                snapshot.find(name, Query.where(filter).sortedBy(name))),
                        name))
                .containsExactly("x");
    }

    @Test
    void aFailedWriteLeavesNothingAndTellsNobody() {
        assertThatThrownBy(() -> store.change(transaction -> {
                    transaction.define(SHAPE.with(Column.of("extra", ColumnType.STRING)));
                    transaction.define(Table.named("Other"));
                    transaction.delete(THINGS, get(transaction, "a"));
                    transaction.insert(THINGS, object("{objectId: 'b'}"));
                }))
                .isInstanceOf(RefusedException.class);

        assertThat(ids(Filter.EVERYTHING)).isEqualTo("abcd");
        assertThat(store.read(Snapshot::schema).tables()).containsExactly(Map.entry(THINGS, SHAPE));
        assertThat(heard).isEmpty();
    }

    @Test
    void tellsOfChangesInOrderOnceTheyCanBeRead() {
        List<String> seen = new ArrayList<>();
        store.listen(changes -> seen.add(ids(Filter.EVERYTHING)));
        store.change(transaction -> {
            transaction.update(THINGS, transaction.insert(THINGS, object("{objectId: 'e'}")), object("{size: 1}"));
            transaction.delete(THINGS, get(transaction, "d"));
        });

        assertThat(heard)
                .extracting(Change::kind)
                .containsExactly(Change.Kind.CREATE, Change.Kind.SAVE, Change.Kind.DELETE);
        assertThat(heard.get(1).before().path("size").isNull()).isTrue();
        assertThat(heard.get(1).after().path("size").asInt()).isEqualTo(1);
        assertThat(seen).containsExactly("abce");
    }

    @Test
    void aReaderKeepsItsStateWhileAColumnIsDropped() {
        store.read(snapshot -> {
            CompletableFuture.runAsync(
                            () -> store.change(transaction -> transaction.define(SHAPE.withoutColumn("size"))))
                    .join();
            return assertThat(get(snapshot, "a").path("size").asInt()).isEqualTo(3);
        });

        assertThat(store.<ObjectNode>read(snapshot -> get(snapshot, "a")).has("size"))
                .isFalse();
    }

    @Test
    void parallelWritersLoseNoUpdate() {
        CompletableFuture.allOf(IntStream.range(0, 4)
                        .mapToObj(thread -> CompletableFuture.runAsync(
                                () -> IntStream.range(0, 50)
                                        .forEach(round -> store.change(transaction -> {
                                            ObjectNode record = get(transaction, "a");
                                            transaction.update(
                                                    THINGS,
                                                    record,
                                                    object("{size: %d}"
                                                            .formatted(record.path("size")
                                                                            .asInt()
                                                                    + 1)));
                                        })),
                                work -> new Thread(work).start()))
                        .toArray(CompletableFuture<?>[]::new))
                .join();

        assertThat(store.<ObjectNode>read(snapshot -> get(snapshot, "a"))
                        .path("size")
                        .asInt())
                .isEqualTo(203);
    }

    @Test
    void uniquenessHoldsAndNamesItsFields() {
        assertThatThrownBy(() -> store.change(transaction -> transaction.define(
                        SHAPE.with(SHAPE.requireColumn("size").withUnique(true)))))
                .hasMessageContaining("“size” cannot be unique");
        Table indexed = SHAPE.with(new Index("pair", List.of("size", "name"), true));
        store.change(transaction -> transaction.define(indexed));

        assertThatThrownBy(() -> store.change(transaction ->
                        transaction.insert(THINGS, object("{objectId: 'e', size: 10.5, name: 'birne_b'}"))))
                .hasMessage("Another record of “Things” has the same “size” and “name”, which must be unique.");

        store.change(transaction -> transaction.define(indexed.withoutIndex("pair")));
        store.change(transaction -> transaction.insert(THINGS, object("{objectId: 'e', size: 10.5, name: 'birne_b'}")));
        assertThat(ids(Filter.equalTo("name", "birne_b"))).isEqualTo("be");
    }

    @Test
    void aNewColumnGivesItsDefaultToOldRecords() {
        store.change(transaction -> transaction.define(
                SHAPE.with(Column.of("state", ColumnType.STRING).withDefault(json("'new'")))));

        assertThat(ids(Filter.equalTo("state", "new"))).isEqualTo("abcd");
    }

    @Test
    void aDeletedRecordLeavesItsRelations() {
        store.change(transaction -> transaction.delete(THINGS, get(transaction, "b")));
        assertThat(store.<List<String>>read(snapshot -> snapshot.related(THINGS, "parts", "a")))
                .containsExactly("c");

        store.change(transaction -> {
            transaction.drop(THINGS);
            transaction.define(SHAPE);
        });
        assertThat(store.<List<String>>read(snapshot -> snapshot.related(THINGS, "parts", "a")))
                .isEmpty();
    }

    @Test
    void aCopyBringsTheOldStateBack(@TempDir Path scratch) {
        store.copyTo(scratch.resolve("copy"));
        store.change(transaction -> {
            transaction.drop(THINGS);
            transaction.define(Table.named("Later"));
        });
        store.restoreFrom(scratch.resolve("copy"));

        assertThat(ids(new Filter.RelatedTo(THINGS, "parts", "a"))).isEqualTo("bc");
        assertThat(store.read(Snapshot::schema).tables()).containsOnlyKeys(THINGS);
    }

    @Test
    @Timeout(30)
    void aRunawayRegexIsStopped() {
        store.change(transaction ->
                transaction.insert(THINGS, object("{objectId: 'e'}").put("name", "a".repeat(60) + "!")));

        assertThatThrownBy(() -> ids(WhereReader.read(json("{name: {$regex: '^(.*a){30}$'}}"), Dialect.PARSE)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("limit of 1000 ms");
        assertThat(ids(Filter.EVERYTHING)).isEqualTo("abcde");
    }

    private ObjectNode stored(String table, String id) {
        return store.read(snapshot -> snapshot.get(table, id).orElseThrow());
    }

    private List<String> related(String table, String field, String id) {
        return store.read(snapshot -> snapshot.related(table, field, id));
    }

    @ParameterizedTest
    @CsvSource({"Other stuff", "things"})
    void renamesATableWithAllThatLeadsToIt(String name) throws IOException {
        store.change(transaction -> {
            transaction.define(Table.named(
                    "Boxes", Column.of("held", ColumnType.RELATION, THINGS), Column.of("style", ColumnType.OBJECT)));
            transaction.insert("Boxes", object("{objectId: 'x', style: {className: 'Things'}}"));
            transaction.relate("Boxes", "held", "x", List.of("d"));
        });
        heard.clear();

        store.change(transaction -> transaction.renameTable(THINGS, name));
        store.close();
        store = open();

        Schema schema = store.read(Snapshot::schema);
        assertThat(schema.tables().keySet()).containsExactly(name, "Boxes");
        assertThat(schema.require(name).requireColumn("parent").target()).isEqualTo(name);
        assertThat(schema.require("Boxes").requireColumn("held").target()).isEqualTo(name);
        assertThat(related(name, "parts", "a")).containsExactly("b", "c");
        assertThat(related("Boxes", "held", "x")).containsExactly("d");
        assertThat(stored(name, "b").at("/tags/1/className").asText()).isEqualTo(name);
        assertThat(stored("Boxes", "x").at("/style/className").asText()).isEqualTo(THINGS);
        assertThat(heard.stream()
                        .filter(change -> change.kind() == Change.Kind.RESET)
                        .map(change -> change.table().name()))
                .containsExactly(THINGS, name, "Boxes");
    }

    @ParameterizedTest
    @CsvSource({"full name", "NAME", "rowid"})
    void renamesAColumnWithItsValuesAndIndexes(String name) {
        store.change(transaction -> {
            transaction.define(SHAPE.withIndexOn(List.of("name", "size"), true));
            transaction.renameColumn(THINGS, "name", name);
            transaction.renameColumn(THINGS, "parts", "pieces");
        });

        assertThat(ids(Filter.equalTo(name, "birne_b"))).isEqualTo("b");
        assertThat(related(THINGS, "pieces", "a")).containsExactly("b", "c");
        assertThat(related(THINGS, "parts", "a")).isEmpty();
        assertThatThrownBy(() -> store.change(transaction -> transaction.insert(
                        THINGS, object("{objectId: 'e', size: 10.5}").put(name, "birne_b"))))
                .hasMessageContaining("must be unique");
    }

    @Test
    void convertsColumnsToAndFromRelations() {
        store.change(transaction -> {
            transaction.convertColumn(THINGS, Column.of("size", ColumnType.STRING), size -> json("'0" + size + "'"));
            transaction.convertColumn(THINGS, Column.of("parts", ColumnType.POINTER, THINGS), ids -> ids.get(1));
            transaction.convertColumn(
                    THINGS, Column.of("parent", ColumnType.RELATION, THINGS), id -> json("[" + id + "]"));
        });

        assertThat(ids(Filter.equalTo("size", "03"))).isEqualTo("ac");
        assertThat(stored(THINGS, "d").path("size").isNull()).isTrue();
        assertThat(ids(Filter.equalTo("parts", "c"))).isEqualTo("a");
        assertThat(related(THINGS, "parts", "a")).isEmpty();
        assertThat(related(THINGS, "parent", "c")).containsExactly("b");
        assertThat(stored(THINGS, "c").has("parent")).isFalse();
    }

    @Test
    void aConversionThatBreaksUniquenessChangesNothing() {
        ObjectNode before = stored(THINGS, "a");

        assertThatThrownBy(() -> store.change(transaction -> transaction.convertColumn(
                        THINGS, Column.of("name", ColumnType.NUMBER).withUnique(true), name -> json("1"))))
                .hasMessageContaining("“name” cannot be unique");

        assertThat(stored(THINGS, "a")).isEqualTo(before);
        assertThat(store.read(Snapshot::schema).require(THINGS)).isEqualTo(SHAPE);
        assertThat(heard).isEmpty();
    }
}
