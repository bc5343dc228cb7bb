package dev.soba.backend.records;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.ServedTest;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest extends ServedTest {
    private static final String OPEN =
            "{get: {'*': true}, find: {'*': true}, count: {'*': true}, create: {'*': true}, update: {'*': true}, delete: {'*': true}}";

    @Override
    protected ServerOptions options() {
        return super.options()
                .withMode(Mode.PRODUCTION)
                .withOverrides(settings -> settings.withOrigins(List.of("https://Shop.example/"))
                        .withPublicUrl(Optional.of(URI.create("https://api.example"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"/api/", "/parse/classes/"})
    void aTableIsClosedUntilItsRulesOpenIt(String face) {
        String table = "Closed" + face.length();
        anyone.post(face + table, "{n: 1}").isRefused(403, "closed until its rules open it");
        String id = admin.post(face + table, "{n: 1}").id();
        anyone.get(face + table).isRefused(403, "may not list");
        anyone.get(face + table + "/" + id).isRefused(403, "may not read");
        anyone.delete(face + table + "/" + id).isRefused(403, "may not delete");
        anyone.get("/parse/aggregate/" + table, "distinct", "n").isRefused(403, "may not list");

        define("{name: '%s', rules: {find: {'*': true}, create: {'*': true}, addField: {'*': true}}}", table);

        assertThat(anyone.get(face + table).each("n")).containsExactly("1");
        anyone.get(face + table, "count", "1").isRefused(403, "may not count");
        anyone.post(face + table, "{other: 1}").isRefused(403, "There is no field “other”");
        assertThat(anyone.post(face + table, "{n: 2}").ok().has("n")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /api/_schema",
        "POST, /api/_schema",
        "GET, /api/_export",
        "POST, /api/_backup",
        "GET, /api/_backup",
        "GET, /api/_outbox",
        "GET, /parse/schemas",
        "DELETE, /parse/purge/T",
        "PUT, /parse/config",
        "DELETE, /parse/files/x",
        "POST, /parse/loginAs"
    })
    void adminRoutesNeedTheKey(String method, String path) {
        anyone.send(method, path, new byte[0]).isRefused(403, "needs the admin key");
        anyone.with("X-Parse-Master-Key", "guess")
                .send(method, path, new byte[0])
                .isRefused(403, "admin key is wrong");
    }

    @Test
    void anAclHoldsOnEveryPath() {
        TestClient ann = user("ann");
        TestClient bob = user("bob");
        define("{name: 'Notes', columns: [{name: 'n', type: 'Number'}], rules: %s}", OPEN);
        define("{name: 'Links', columns: [{name: 'note', type: 'Pointer', targetClass: 'Notes'}], rules: %s}", OPEN);
        String secret = ann.post("/api/Notes", "{n: 7, ACL: {'%s': {read: true, write: true}}}", ann.userId())
                .id();
        ann.post("/api/Notes", "{n: 1}").ok();
        ann.post("/api/Links", "{note: '%s'}", secret).ok();
        String sum = "{_id: null, t: {$sum: '$n'}}";

        assertThat(bob.get("/api/Notes").each("n")).containsExactly("1");
        assertThat(bob.get("/parse/classes/Notes", "count", "1", "limit", "0")
                        .ok()
                        .path("count")
                        .asInt())
                .isEqualTo(1);
        assertThat(bob.get("/parse/aggregate/Notes", "$group", sum).each("t")).containsExactly("1");
        assertThat(ann.get("/parse/aggregate/Notes", "$group", sum).each("t")).containsExactly("8");
        assertThat(bob.get("/api/Links", "include", "note").each("note")).containsExactly(secret);
        assertThat(ann.get("/api/Links", "include", "note")
                        .ok()
                        .at("/results/0/note/n")
                        .asInt())
                .isEqualTo(7);
        assertThat(bob.get("/api/Links", "where", "{note: {$inQuery: {className: 'Notes', where: {n: 7}}}}")
                        .each("note"))
                .isEmpty();
        bob.get("/api/Notes/" + secret).isRefused(404, "no record");
        bob.put("/parse/classes/Notes/" + secret, "{n: 0}").isRefused(404, "no record");
        bob.post("/api/_batch", "{requests: [{method: 'DELETE', path: '/api/Notes/%s'}]}", secret)
                .isRefused(404, "no record");
    }

    @Test
    void rolesAreInheritedEvenInACircle() {
        TestClient eve = user("eve");
        define("{name: 'Plans', rules: {find: {'role:staff': true}}}");
        String boss = admin.post("/api/_Role", "{name: 'boss', users: ['%s']}", eve.userId())
                .id();
        eve.get("/api/Plans").isRefused(403, "may not list");

        String staff =
                admin.post("/api/_Role", "{name: 'staff', roles: ['%s']}", boss).id();
        admin.put("/api/_Role/" + boss, "{roles: ['%s']}", staff).ok();

        assertThat(eve.get("/api/Plans").status()).isEqualTo(200);
        eve.post("/parse/roles", "{name: 'mine'}").isRefused(403, "may not add");
    }

    @Test
    void ownerFieldsAndProtectedFieldsHold() {
        TestClient kim = user("kim");
        TestClient lee = user("lee");
        define("""
                {name: 'Orders', columns: [{name: 'buyer', type: 'Pointer', targetClass: '_User'}, {name: 'margin', type: 'Number', defaultValue: 9}],
                 rules: {create: {pointerFields: ['buyer']}, readUserFields: ['buyer'], protectedFields: {'*': ['margin']}}}""");
        kim.post("/api/Orders", "{buyer: '%s'}", lee.userId()).isRefused(403, "may not add");
        JsonNode order = kim.post("/api/Orders", "{buyer: '%s'}", kim.userId()).ok();

        assertThat(order.has("margin")).isFalse();
        assertThat(kim.get("/api/Orders").each("buyer")).hasSize(1);
        assertThat(lee.get("/api/Orders").each("buyer")).isEmpty();
        kim.get("/api/Orders", "sort", "margin").isRefused(403, "protected");
        kim.get("/api/Orders", "where", "{margin: {greaterThan: 5}}").isRefused(403, "protected");
        assertThat(kim.get("/parse/aggregate/Orders", "group", "{_id: '$margin'}")
                        .ok()
                        .path("results"))
                .isEqualTo(json("[{objectId: null}]"));
    }

    @Test
    void theBackendsOwnTablesAreOutOfReach() {
        define("{name: 'Bait', columns: [{name: 'items', type: 'Array'}], rules: %s}", OPEN);
        String id =
                anyone.post("/parse/users", "{username: 'max', password: 'pw'}").id();
        anyone.post("/api/Bait", "{items: [{__type: 'Pointer', className: '_Login', objectId: '%s'}]}", id)
                .ok();

        admin.get("/api/_Login").isRefused(400, "cannot name a table");
        admin.get("/api/Bait", "where", "{objectId: {$inQuery: {className: '_Login'}}}")
                .isRefused(400, "cannot name a table");
        assertThat(Stream.of(
                        admin.get("/api/Bait", "include", "items"),
                        admin.get("/parse/users"),
                        admin.get("/parse/sessions"),
                        admin.get("/api/_export", "includeData", "true")))
                .allSatisfy(answer -> assertThat(answer.ok().toString()).doesNotContain("$2b$", "\"r:", "password"));
    }

    @Test
    void onlyListedOriginsMayCall() {
        assertThat(anyone.with("Origin", "https://shop.example").get("/health").header("Access-Control-Allow-Origin"))
                .isEqualTo("https://shop.example");
        assertThat(anyone.with("Origin", "https://api.example").get("/health").status())
                .isEqualTo(200);
        anyone.with("Origin", "http://localhost:3000").get("/health").isRefused(403, "is refused");
        anyone.with("Origin", "https://shop.example.evil.test").get("/health").isRefused(403, "is refused");
    }

    @Test
    void uploadsNeedAUserAndLinkToThePublicAddress() {
        anyone.send("POST", "/parse/files/a.txt", new byte[1]).isRefused(403, "logged in");
        assertThat(user("uploader")
                        .send("POST", "/parse/files/a.txt", new byte[1])
                        .ok()
                        .path("url")
                        .asText())
                .startsWith("https://api.example/parse/files/");
    }
}
