package dev.soba.backend.fromparse;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.TestClient;
import dev.soba.backend.peers.Peer;
import dev.soba.backend.peers.Peers;
import dev.soba.backend.schema.Typed;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A real Parse Server on PostgreSQL, with a shop's awkward data in it. */
public final class ParseShop implements AutoCloseable {
    public static final int ITEMS = 3 * Peers.PAGE_LIMIT + 7;
    static final List<String> CLASSES = List.of("Item", "Shelf", "_Role", "_User");
    static final byte[] PHOTO = {0, -1, 13, 10, -128, 7};
    static final String LOST_FILE = "0".repeat(32) + "_lost.png";

    private static final String DATABASE = "shop";
    private static final List<String> TEXTS =
            List.of("", " ", "O'Brien \"quoted\" \\", "100% _a_ $1", "日本語 العربية 🙂", "two\r\nlines\t", "007", "null");
    private static final List<String> NUMBERS = List.of("0", "-1.5", "0.1", "9007199254740991", "1e300", "5e-324");

    private final PostgresServer postgres;
    private final Peer parse;

    public ParseShop(Path folder) throws IOException, InterruptedException {
        Peers.program("PARSE_SERVER");
        postgres = new PostgresServer(folder);
        try {
            parse = Peers.parseServer(folder, postgres.create(DATABASE), object("{allowCustomObjectId: true}"));
        } catch (IOException | AssertionError failure) {
            postgres.close();
            throw failure;
        }
    }

    public void fill() throws IOException, InterruptedException {
        post(
                "/users",
                "{objectId: 'ada', username: 'Ada', password: 'old', email: 'Ada@example.com', ACL: {'*': {read: true}}}");
        post("/users", "{objectId: 'bob', username: 'bob', password: 'old', nickname: 'Bø'}");
        post("/login", "{username: 'bob', password: 'old'}");
        post(
                "/roles",
                "{objectId: 'boss', name: 'Boss', ACL: {'*': {read: true}}, users: %s}"
                        .formatted(adding("_User", List.of("ada"))));
        post(
                "/roles",
                "{objectId: 'staff', name: 'Staff', ACL: {}, roles: %s}".formatted(adding("_Role", List.of("boss"))));
        post("/installations", "{deviceType: 'web', installationId: '11111111-1111-4111-8111-111111111111'}");
        post("/schemas/Item", """
                {fields: {title: {type: 'String'}, stock: {type: 'Number', required: true, defaultValue: 3},
                   owner: {type: 'Pointer', targetClass: '_User'}},
                 indexes: {by_title: {title: 1}},
                 classLevelPermissions: {find: {'role:Staff': true}, get: {'*': true}, update: {pointerFields: ['owner']}}}""");
        addItems();
        post("/classes/Shelf", "{objectId: 'empty'}");
        post(
                "/classes/Shelf",
                "{objectId: 'full', items: %s, area: {__type: 'Polygon', coordinates: [[0,0],[0,1],[1,1],[0,0]]}}"
                        .formatted(adding(
                                "Item",
                                IntStream.range(0, 95)
                                        .mapToObj(ParseShop::itemId)
                                        .toList())));
        parse.admin(
                "PUT",
                "/config",
                json("{params: {motto: 'Ja “så”', token: 't', logo: %s}, masterKeyOnly: {token: true}}"
                        .formatted(upload("logo.png"))));
    }

    private void addItems() throws IOException, InterruptedException {
        for (int number = 0; number < ITEMS - 2; number++) {
            ObjectNode item = object("""
                    {objectId: '%s', price: %s, sold: %s, due: {__type: 'Date', iso: '1969-12-31T23:59:59.%03dZ'},
                     place: {__type: 'GeoPoint', latitude: -33.%d1, longitude: 151.25}, owner: %s,
                     tags: [1, 'two', null, {deep: [true]}, %6$s], extra: {a: {b: ''}, none: null}}""".formatted(
                            itemId(number),
                            NUMBERS.get(number % NUMBERS.size()),
                            number % 2 == 0,
                            number,
                            number,
                            Typed.pointer("_User", "ada")));
            item.put("title", TEXTS.get(number % TEXTS.size()));
            if (number % 5 == 0) {
                item.set(
                        "ACL",
                        json(number % 2 == 0 ? "{}" : "{ada: {read: true, write: true}, 'role:Staff': {read: true}}"));
            }
            parse.admin("POST", "/classes/Item", item);
            if (number == 10) {
                // From here on, PostgreSQL's estimate is wrong, and its order of ids is not that of their bytes.
                sql("""
                        alter table "Item" alter "objectId" type text collate "und-x-icu";
                        alter table "Item" set (autovacuum_enabled = false);
                        analyze "Item";""");
            }
        }
        JsonNode photo = upload("my photo.png");
        post(
                "/classes/Item",
                "{objectId: 'pictured', photo: %s, tags: [%s, [%s]], extra: {cover: %s}}"
                        .formatted(photo, photo, upload("b.png"), upload("c.png")));
        post(
                "/classes/Item",
                "{objectId: 'broken', photo: {__type: 'File', name: '%s'}, owner: %s}"
                        .formatted(LOST_FILE, Typed.pointer("_User", "gone")));
    }

    static String itemId(int number) {
        return "aAbBzZ09".charAt(number % 8) + "item" + number;
    }

    private static ObjectNode adding(String className, List<String> ids) {
        ObjectNode operation = object("{__op: 'AddRelation'}");
        ids.forEach(id -> operation.withArrayProperty("objects").add(Typed.pointer(className, id)));
        return operation;
    }

    private JsonNode upload(String name) {
        ObjectNode file = (ObjectNode) admin().with("Content-Type", "image/png")
                .send("POST", "/parse/files/" + name.replace(" ", "%20"), PHOTO)
                .ok();
        return file.put("__type", "File");
    }

    void post(String path, String body) throws IOException, InterruptedException {
        parse.admin("POST", path, json(body));
    }

    TestClient admin() {
        return new TestClient(
                address(),
                Map.of(
                        "X-Parse-Application-Id", Peers.PARSE_APP_ID,
                        "X-Parse-Master-Key", Peers.PARSE_MASTER_KEY,
                        "Content-Type", "application/json"));
    }

    public URI address() {
        return URI.create(parse.url());
    }

    String sql(String statements) throws IOException, InterruptedException {
        return postgres.run(DATABASE, statements);
    }

    /** Changes with any row of any table. */
    String fingerprint() throws IOException, InterruptedException {
        return sql("""
                select md5(string_agg(query_to_xml(format('select xmin::text, t::text from %I t order by 2', tablename), true, false, '')::text, '' order by tablename))
                from pg_tables where schemaname = 'public'""");
    }

    @Override
    public void close() throws IOException {
        parse.close();
        postgres.close();
    }
}
