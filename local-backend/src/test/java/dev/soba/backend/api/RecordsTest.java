package dev.soba.backend.api;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.ServedTest;
import dev.soba.backend.TestClient;
import dev.soba.backend.TestJson;
import dev.soba.backend.schema.Table;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest extends ServedTest {
    @Test
    void bothFacesShowTheSameRecordInTheirOwnForm() {
        String owner = anyone.post("/api/Owners", "{name: 'Ann'}").id();
        String id = anyone.post("/parse/classes/Pets", """
                {born: {__type: 'Date', iso: '2020-05-01T02:00:00+02:00'},
                 owner: {__type: 'Pointer', className: 'Owners', objectId: '%s'}}""", owner).id();

        JsonNode plain = anyone.get("/api/Pets/" + id).ok();
        JsonNode typed =
                anyone.get("/parse/classes/Pets/" + id, "include", "owner").ok();

        assertThat(plain.path("born").asText()).isEqualTo("2020-05-01T00:00:00.000Z");
        assertThat(plain.path("owner").asText()).isEqualTo(owner);
        assertThat(typed.path("born")).isEqualTo(json("{__type: 'Date', iso: '2020-05-01T00:00:00.000Z'}"));
        assertThat(typed.at("/owner/name").asText()).isEqualTo("Ann");
        assertThat(anyone.get("/api/Pets", "where", "{born: {lessThan: '2020-05-02'}, owner: '%s'}".formatted(owner))
                        .each("objectId"))
                .containsExactly(id);
        assertThat(anyone.put("/api/Pets/" + id, plain.toString()).ok()).isEqualTo(plain);
    }

    @Test
    void requiredDefaultAndUniqueHold() {
        define("""
                {name: 'Stock', columns: [{name: 'code', type: 'String', unique: true}, {name: 'left', type: 'Number', required: true},
                  {name: 'sold', type: 'Boolean', required: true, defaultValue: false}]}""");
        TestClient.Answer created = anyone.post("/api/Stock", "{code: 'A', left: 0}");

        assertThat(created.ok().path("sold")).isEqualTo(json("false"));
        anyone.post("/api/Stock", "{code: 'B'}").isRefused(400, "“left” is required");
        anyone.put("/api/Stock/" + created.id(), "{left: null}").isRefused(400, "“left” is required");
        anyone.post("/api/Stock", "{code: 'A', left: 1}").isRefused(409, "the same “code”");
    }

    @Test
    void operationsChangeFieldsInPlace() {
        String path = "/api/Ops/"
                + anyone.post("/api/Ops", "{price: 0.1, tags: ['a', 'b'], meta: {keep: 1, drop: 2}, note: 'x'}")
                        .id();

        JsonNode changed = anyone.put(path, """
                {price: {__op: 'Increment', amount: 0.2}, tags: {__op: 'AddUnique', objects: ['b', 'c', 'c']}, note: {__op: 'Delete'},
                 'meta.drop': {__op: 'Delete'}, 'meta.deep.n': {__op: 'Increment', amount: 2}, views: {__op: 'Increment', amount: 1}}""").ok();

        assertThat(((ObjectNode) changed).<ObjectNode>without(List.of("objectId", "createdAt", "updatedAt")))
                .isEqualTo(json(
                        "{price: 0.3, tags: ['a', 'b', 'c'], meta: {keep: 1, deep: {n: 2}}, note: null, views: 1}"));
        anyone.put(path, "{tags: {__op: 'Increment', amount: 1}}").isRefused(400, "needs a number");
    }

    @Test
    void parallelIncrementsAllCount() {
        String path = "/api/Counter/" + anyone.post("/api/Counter", "{n: 0}").id();
        IntStream.range(0, 100)
                .parallel()
                .forEach(round ->
                        anyone.put(path, "{n: {__op: 'Increment', amount: 1}}").ok());

        assertThat(anyone.get(path).ok().path("n").asInt()).isEqualTo(100);
    }

    @Test
    void relationsAreSetAndIncluded() {
        define("{name: 'Posts', columns: [{name: 'tags', type: 'Relation', targetClass: 'Tags'}]}");
        String red = anyone.post("/api/Tags", "{name: 'red'}").id();
        String blue = anyone.post("/api/Tags", "{name: 'blue'}").id();
        String post =
                anyone.post("/api/Posts", "{tags: ['%s', '%s']}", red, blue).id();
        anyone.put("/api/Posts/" + post, "{tags: {__op: 'RemoveRelation', objects: ['%s']}}", red)
                .ok();

        assertThat(TestJson.texts(
                        anyone.get("/api/Posts/" + post, "include", "tags").ok().path("tags"), "name"))
                .containsExactly("blue");
        assertThat(anyone.get("/api/Posts", "where", "{tags: '%s'}".formatted(red))
                        .each("objectId"))
                .isEmpty();
        assertThat(anyone.get("/api/Posts", "where", "{tags: '%s'}".formatted(blue))
                        .each("objectId"))
                .containsExactly(post);
    }

    @ParameterizedTest
    @CsvSource({"/api/_batch, /api/", "/parse/batch, /parse/classes/"})
    void aBatchIsAllOrNothing(String route, String tables) {
        String table = "Batch" + route.length();
        String requests =
                "{requests: [{method: 'POST', path: '%1$s', body: {n: 1}}, {method: 'POST', path: '%1$s', body: {n: %2$s}}]}";

        anyone.post(route, requests, tables + table, "'two'")
                .isRefused(400, "Request 2 of 2: The field “n” holds a number");
        assertThat(backend.data().tables().all()).extracting(Table::name).doesNotContain(table);

        anyone.post(route, requests, tables + table, "2").ok();
        assertThat(anyone.get("/api/" + table).each("n")).containsExactly("1", "2");
    }

    @Test
    void aggregatesInTheFormsThatClientsUse() {
        Stream.of(
                        "{shop: 'a', sum: 0.1, tags: ['x']}",
                        "{shop: 'a', sum: 0.2, tags: ['x', 'y']}",
                        "{shop: 'b', sum: 5}")
                .forEach(sale -> anyone.post("/api/Sales", sale).ok());

        assertThat(anyone.get(
                                "/parse/aggregate/Sales",
                                "match",
                                "{shop: {$eq: 'a'}}",
                                "group",
                                "{objectId: null, t: {$sum: '$sum'}, n: {$sum: 1}}")
                        .ok()
                        .path("results"))
                .isEqualTo(json("[{objectId: null, t: 0.3, n: 2}]"));
        assertThat(anyone.get(
                                "/api/_aggregate/Sales",
                                "pipeline",
                                "[{$group: {_id: '$shop', top: {$max: '$sum'}}}, {$sort: {top: -1}}, {$limit: 1}]")
                        .ok()
                        .path("results"))
                .isEqualTo(json("[{objectId: 'b', top: 5}]"));
        assertThat(anyone.get("/parse/aggregate/Sales", "distinct", "tags").ok().path("results"))
                .isEqualTo(json("['x', 'y']"));
        assertThat(anyone.get("/api/Sales", "keys", "shop", "limit", "1")
                        .ok()
                        .at("/results/0")
                        .has("sum"))
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /api/Names   | {'a"b': 1}      | cannot name a field
            /api/Names   | {'a.b': 1}      | cannot name a field
            /api/Names   | {className: 1}  | Parse protocol
            /api/Names   | {objectid: 1}   | only in case
            /api/_Login  | {}              | cannot name a table
            /api/Names   | {ACL: {a: true}} | An ACL must look like
            /api/Names   | {at: {__type: 'Date', iso: '2026-02-30'}} | holds a date
            /api/Names   | {at: {__type: 'GeoPoint', latitude: 91, longitude: 0}} | latitude from -90
            """)
    void explainsWhatItCannotStore(String path, String body, String cause) {
        anyone.post(path, body).isRefused(400, cause);
    }

    @Test
    void refusesWhatExceedsALimit() {
        String request = "{method: 'DELETE', path: '/api/T/1'}";

        anyone.post("/api/_batch", "{requests: [%s]}", String.join(",", Collections.nCopies(1001, request)))
                .isRefused(413, "limit of 1000");
        anyone.get("/api/T", "where", "{or: [".repeat(17) + "{}" + "]}".repeat(17))
                .isRefused(400, "limit of 16 levels");
        anyone.get("/api/T", "where", "{a: {regex: '('}}").isRefused(400, "not a regular expression");
        anyone.get("/api/T", "include", "a.b.c.d.e.f.g.h.i").isRefused(400, "limit of 8 levels");
    }

    @Test
    void exportsJsonAndRestoresABackup() {
        String kept = anyone.post("/api/Kept", "{n: 1}").id();
        URI file = URI.create(anyone.send("POST", "/parse/files/a.txt", new byte[] {'!'})
                .ok()
                .path("url")
                .asText());
        String backup = admin.post("/api/_backup", "{}").ok().path("name").asText();
        anyone.delete("/api/Kept/" + kept).ok();
        admin.delete(file.getPath().replace("/soba", "")).ok();

        admin.post("/api/_backup/" + backup + "/restore", "{}").ok();

        assertThat(admin.get("/api/_export", "includeData", "true")
                        .ok()
                        .at("/data/Kept/0/objectId")
                        .asText())
                .isEqualTo(kept);
        assertThat(anyone.get(file.getPath()).response().body()).isEqualTo("!");
        assertThat(admin.get("/api/_backup").each("name")).hasSize(2).anyMatch(name -> name.contains("before-restore"));
    }

    @Test
    void aBadArchiveRestoresNothing(@TempDir Path scratch) throws IOException {
        Path notes = Files.writeString(scratch.resolve("notes.zip"), "no archive");

        assertThatThrownBy(() -> backend.data().backups().restore(notes))
                .hasMessageContaining("“notes.zip” was not restored");
    }
}
