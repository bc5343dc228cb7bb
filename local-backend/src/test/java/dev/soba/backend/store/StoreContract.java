package dev.soba.backend.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every {@link Store} must do. */
public abstract class StoreContract {
    private static final Clock NOON = Clock.fixed(Instant.parse("2026-03-01T12:00:00Z"), ZoneOffset.UTC);
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private Store store;

    /** Opens the same data each time within one test. */
    protected abstract Store open(Clock clock) throws IOException;

    @BeforeEach
    void openStore() throws IOException {
        store = open(NOON);
    }

    @AfterEach
    protected void closeStore() {
        store.close();
    }

    @Test
    void valuesKeepTheirTypesAcrossARestart() throws IOException {
        ObjectNode values = object("""
                {'text': '007', 'empty': '', 'emoji': 'ü 🍜\\u0000!', 'whole': 42, 'large': 9007199254740993, 'part': -0.25,
                 'yes': true, 'no': false, 'zero': 0, 'object': {'a': [1, null]}, 'array': ['x', {}]}""");
        ObjectNode created = store.create("Things", values);
        store.close();
        store = open(NOON);

        assertThat(store.get("Things", idOf(created))).contains(created);
        assertThat((Object) created.remove(ManagedFields.NAMES)).isEqualTo(values);
    }

    @Test
    void updateMergesAndIgnoresManagedFields() throws IOException {
        String id = idOf(store.create("Tasks", object("{'title': 'Tea', 'note': 'green', 'objectId': 5}")));
        store.close();
        store = open(Clock.offset(NOON, Duration.ofHours(1)));

        assertThat(store.update("Tasks", id, object("{'note': null, 'done': true, 'objectId': 'x', 'createdAt': 'y'}")))
                .contains(object("""
                        {'objectId': '%s', 'createdAt': '2026-03-01T12:00:00.000Z', 'updatedAt': '2026-03-01T13:00:00.000Z',
                         'title': 'Tea', 'note': null, 'done': true}""".formatted(id)));
    }

    @Test
    void aDeletedRecordIsGone() {
        String id = idOf(store.create("Tasks", object("{}")));

        assertThat(store.delete("Tasks", id)).isTrue();
        assertThat(store.get("Tasks", id)).isEmpty();
        assertThat(store.update("Tasks", id, object("{'a': 1}"))).isEmpty();
        assertThat(store.delete("Tasks", id)).isFalse();
    }

    @Test
    void anUnwrittenTableIsEmpty() {
        assertThat(store.list("Nothing", query(Filter.EVERYTHING)).total()).hasValue(0);
        assertThat(store.get("Nothing", "x")).isEmpty();
    }

    @Test
    void aRefusedWriteAddsNoColumn() {
        store.create("Tasks", object("{'done': true, 'later': null}"));

        assertThatThrownBy(() -> store.create("Tasks", object("{'extra': 1, 'done': 'yes'}")))
                .hasMessage("The field “done” holds true or false, but the value is text.");
        assertThat(store.create("Tasks", object("{'extra': 'text', 'later': 2}"))
                        .get("extra")
                        .asText())
                .isEqualTo("text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"order", "select from", "rowid", "OID", "Größe", "名前", "a-b", "sqlite_master", "soba_columns"})
    void anyAllowedNameWorks(String name) {
        store.create(name, JSON.createObjectNode().put(name, 1));
        Filter filter = new Filter.Comparison(name, Operator.EQUAL_TO, json("1"));

        assertThat(store.list(name, query(filter, new Query.Order(name, true))).records())
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "_sequence", "1st", "a\"; DROP TABLE x; --", "a.b", "tasks"})
    void otherNamesAreRefusedByName(String name) {
        store.create("Tasks", object("{'Tasks': 1}"));

        assertThatThrownBy(() -> store.create(name, object("{}")))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("“" + name + "”");
        assertThatThrownBy(() -> store.create("Tasks", JSON.createObjectNode().put(name, 1)))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("“" + name + "”");
    }

    @Test
    void sizesHaveLimits() {
        ObjectNode wide = JSON.createObjectNode();
        IntStream.range(0, 500).forEach(index -> wide.put("f" + index, index));

        assertThatThrownBy(() -> store.create("Wide", wide)).hasMessageContaining("limit of 500 fields");
        assertThatThrownBy(() -> store.create("ü".repeat(32), object("{}"))).hasMessageContaining("limit of 63 bytes");
        assertThatThrownBy(() -> store.create("Big", object("{'n': 1e999}"))).hasMessageContaining("too large");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            n       | equalTo              | 2         | b
            n       | equalTo              | null      | c
            n       | notEqualTo           | 2         | ac
            n       | lessThan             | 10        | b
            n       | lessThanOrEqualTo    | 10        | ab
            n       | greaterThan          | 2         | a
            n       | greaterThanOrEqualTo | 2         | ab
            n       | containedIn          | [2, 3]    | b
            n       | containedIn          | [2, null] | bc
            n       | containedIn          | []        | ``
            n       | notContainedIn       | [2]       | ac
            n       | notContainedIn       | [2, null] | a
            n       | exists               | false     | c
            text    | contains             | '%'       | a
            text    | contains             | '_'       | b
            text    | startsWith           | 'TEA'     | bc
            text    | endsWith             | 'tea'     | a
            unknown | equalTo              | 'unknown' | ``
            unknown | notEqualTo           | 1         | abc
            """)
    void filters(String field, String operator, String operand, String expected) {
        addSamples();

        assertThat(keys(query(new Filter.Comparison(field, Operator.withId(operator), json(operand)))))
                .isEqualTo(expected);
    }

    @Test
    void sortsAndPages() {
        addSamples();

        assertThat(keys(query(Filter.EVERYTHING, new Query.Order("n", false)))).isEqualTo("cba");
        assertThat(keys(query(Filter.EVERYTHING, new Query.Order("n", true)))).isEqualTo("abc");
        assertThat(keys(new Query(Filter.EVERYTHING, List.of(), 1, 1, false))).isEqualTo("b");
    }

    @Test
    void parallelWritersAndReadersLoseNothing() throws InterruptedException {
        List<Thread> writers = IntStream.range(0, 40)
                .mapToObj(index -> new Thread(() -> {
                    store.list("Busy", query(Filter.EVERYTHING));
                    store.create("Busy", JSON.createObjectNode().put("field" + index % 10, index));
                }))
                .toList();
        writers.forEach(Thread::start);
        for (Thread writer : writers) {
            writer.join();
        }

        assertThat(store.list("Busy", query(Filter.EVERYTHING)).total()).hasValue(40);
    }

    private void addSamples() {
        json("""
                [{'key': 'a', 'n': 10, 'text': '100% tea'}, {'key': 'b', 'n': 2, 'text': 'tea_cup'},
                 {'key': 'c', 'text': 'Tea pot'}]""").forEach(values -> store.create("Samples", (ObjectNode) values));
    }

    private String keys(Query query) {
        return store.list("Samples", query).records().stream()
                .map(record -> record.get("key").asText())
                .reduce("", String::concat);
    }

    private static Query query(Filter filter, Query.Order... order) {
        return new Query(filter, List.of(order), 100, 0, true);
    }

    private static String idOf(ObjectNode record) {
        return record.get("objectId").asText();
    }

    private static ObjectNode object(String text) {
        return (ObjectNode) json(text);
    }

    private static JsonNode json(String text) {
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException mistake) {
            throw new UncheckedIOException(mistake);
        }
    }
}
