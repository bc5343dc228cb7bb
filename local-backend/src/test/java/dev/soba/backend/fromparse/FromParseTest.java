package dev.soba.backend.fromparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.files.StoredFile;
import dev.soba.backend.fromparse.Report.Note;
import dev.soba.backend.fromparse.Report.Tally;
import dev.soba.backend.peers.Peers;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import dev.soba.backend.records.Caller;
import dev.soba.backend.schema.Index;
import dev.soba.backend.schema.Managed;
import dev.soba.backend.schema.Typed;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.store.Change;
import dev.soba.core.project.BackendLink;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FromParseTest {
    private static final Fetcher.Patience BRISK = new Fetcher.Patience(Duration.ofMinutes(1), Duration.ofMillis(1));

    private ParseShop shop;
    private Relay relay;
    private Path folder;

    @BeforeAll
    void fillParse(@TempDir Path scratch) throws IOException, InterruptedException {
        shop = new ParseShop(scratch);
        shop.fill();
    }

    @AfterAll
    void stopParse() throws IOException {
        if (shop != null) {
            shop.close();
        }
    }

    @BeforeEach
    void startRelay(@TempDir Path data) throws IOException {
        folder = data;
        relay = new Relay(Optional.of(shop.address()));
    }

    @AfterEach
    void stopRelay() {
        relay.close();
    }

    @Test
    void interruptedOnceItGivesIdenticalRecordsAndOnlyReads() throws IOException, InterruptedException {
        String before = shop.fingerprint();
        AtomicBoolean cancelled = new AtomicBoolean();
        try (BackendData data = BackendData.open(folder)) {
            assertThatThrownBy(
                            () -> Migration.run(server(cancelled::get), data, now -> cancelled.set(now.copied() > 0)))
                    .isInstanceOf(CancellationException.class);
        }
        try (BackendData data = BackendData.open(folder)) {
            assertThat(Migration.reportOf(data).orElseThrow().copied()).isEqualTo(Peers.PAGE_LIMIT);
        }

        assertIsWholeCopy(migrate());

        assertThat(relay.seen()).extracting(Relay.Seen::method).containsOnly("GET");
        assertThat(relay.seen())
                .allMatch(request -> request.hasMasterKey() != request.path().contains("/files/"));
        assertThat(shop.fingerprint()).isEqualTo(before);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).doesNotContain(Peers.PARSE_MASTER_KEY);
            }
        }
    }

    @Test
    void interruptedAtAnyRequestItEndsTheSame(@TempDir Path others) throws IOException {
        Report whole = migrate();
        int requests = relay.seen().size();
        List<Object> expected;
        try (BackendData data = BackendData.open(folder)) {
            expected = contentOf(data);
        }
        for (int allowed = 1; allowed < requests; allowed++) {
            int last = relay.seen().size() + allowed;
            try (BackendData data = BackendData.open(others.resolve("after-" + allowed))) {
                assertThatThrownBy(() -> Migration.run(server(() -> relay.seen().size() >= last), data, now -> {}))
                        .isInstanceOf(CancellationException.class);
                assertThat(Migration.run(server(() -> false), data, now -> {})).isEqualTo(whole);
                assertThat(contentOf(data)).as("after %d requests", allowed).isEqualTo(expected);
            }
        }
    }

    private static List<Object> contentOf(BackendData data) throws IOException {
        List<Object> content = new ArrayList<>(data.tables().all());
        content.add(data.config().read(Caller.ADMIN));
        content.add(data.uploads().all().stream().map(StoredFile::key).toList());
        for (String name : ParseShop.CLASSES) {
            content.add(data.store().read(snapshot -> snapshot.find(name, Query.where(Filter.EVERYTHING))));
        }
        content.add(data.store().read(snapshot -> snapshot.related("Shelf", "items", "full")));
        content.add(data.store().read(snapshot -> snapshot.related("_Role", "users", "boss")));
        return content;
    }

    @Test
    void aBusyServerIsAskedAgain() throws IOException {
        Set<String> refused = ConcurrentHashMap.newKeySet();
        relay.meddle(call -> refused.add(call.getRequestURI().toString())
                && Relay.answer(call, refused.size() % 2 == 0 ? 429 : 503, ""));
        assertIsWholeCopy(migrate());
    }

    @Test
    void aFileIsNotGivenUpBecauseTheServerWentDown() throws IOException {
        AtomicBoolean down = new AtomicBoolean();
        relay.meddle(call -> {
            down.compareAndSet(false, call.getRequestURI().getPath().contains("/files/"));
            return down.get() && Relay.answer(call, 502, "");
        });
        assertThatThrownBy(this::migrate).hasMessageContaining("status 502");
        relay.meddle(call -> false);
        assertIsWholeCopy(migrate());
    }

    @Test
    void theSurveyCountsExactlyWhereParseEstimates() throws IOException {
        assertThat(shop.admin()
                        .get("/parse/classes/Item", "count", "1", "limit", "0")
                        .ok()
                        .path("count")
                        .asInt())
                .isLessThan(ParseShop.ITEMS);
        assertThat(Migration.survey(server(() -> false)).classes()).contains(new Tally("Item", ParseShop.ITEMS, 0));
        assertThatThrownBy(() -> Migration.survey(new ParseServer(link(), "wrong", () -> false)))
                .hasMessageContaining("refused the master key");
    }

    @Test
    void accessRulesHoldAndUsersGetInByResetWithNoEventOrMailBefore() throws IOException, InterruptedException {
        try (Backend backend = start()) {
            backend.data().settings().set(BackendSettings.DEFAULT.withVerifiesEmails(true));
            List<Change> changes = new CopyOnWriteArrayList<>();
            backend.data().store().listen(changes::addAll);
            Migration.run(server(() -> false), backend.data(), now -> {});
            // Workflows and verification mails follow from the changes that name a record.
            assertThat(changes)
                    .filteredOn(
                            change -> ParseShop.CLASSES.contains(change.table().name()))
                    .isNotEmpty()
                    .allMatch(change -> change.record().isMissingNode());

            TestClient anyone = TestClient.anonymous(backend);
            anyone.get("/parse/classes/Item").isRefused(403, "may not list");
            assertThat(anyone.get("/parse/classes/Item/" + ParseShop.itemId(1)).status())
                    .isEqualTo(200);
            assertThat(anyone.get("/parse/classes/Item/" + ParseShop.itemId(5)).status())
                    .isEqualTo(404);
            assertThat(anyone.get("/parse/users/ada").ok().has("email")).isFalse();
            assertThat(anyone.get("/parse/config").ok().path("params").has("token"))
                    .isFalse();
            assertThat(anyone.post("/parse/login", "{username: 'Ada', password: 'old'}")
                            .status())
                    .isNotEqualTo(200);

            anyone.post("/parse/requestPasswordReset", "{email: 'ada@example.com'}")
                    .ok();
            while (backend.data().outbox().latest().isEmpty()) {
                Thread.sleep(10);
            }
            assertThat(backend.data().outbox().latest()).hasSize(1);
            String mail = backend.data().outbox().latest().get(0).mail().text();
            anyone.with("Content-Type", "application/x-www-form-urlencoded")
                    .send(
                            "POST",
                            mail.lines()
                                    .filter(line -> line.startsWith("http"))
                                    .findFirst()
                                    .orElseThrow(),
                            "new_password=new".getBytes(StandardCharsets.UTF_8));
            String session = anyone.post("/parse/login", "{username: 'Ada', password: 'new'}")
                    .ok()
                    .path("sessionToken")
                    .asText();
            assertThat(anyone.with("X-Parse-Session-Token", session)
                            .get("/parse/classes/Item", "limit", "1000")
                            .each("objectId"))
                    .as("Ada is of the Staff through the role Boss")
                    .contains(ParseShop.itemId(5))
                    .doesNotContain(ParseShop.itemId(10));
            assertThat(backend.data().tables().get("Item").indexes())
                    .contains(new Index("by_title", List.of("title"), false));
            assertThat(TestClient.admin(backend)
                            .post("/parse/classes/Item", "{}")
                            .status())
                    .isEqualTo(201);
        }
    }

    @Test
    void whatIsHereAlreadyStays() throws IOException {
        try (Backend backend = start()) {
            TestClient admin = TestClient.admin(backend);
            admin.post("/parse/classes/shelf", "{}").ok();
            admin.post("/parse/classes/Item", "{price: 'dear'}").ok();
            backend.data()
                    .store()
                    .change(transaction -> transaction.insert(
                            "Item", Managed.newRecord("pictured", Instant.EPOCH).put("price", "mine")));
            admin.post("/parse/users", "{username: 'bob', password: 'mine'}").ok();
            admin.post("/parse/users", "{username: 'ada', password: 'mine'}").ok();
            admin.put("/parse/config", "{params: {motto: 'mine'}}").ok();

            Report report = Migration.run(server(() -> false), backend.data(), now -> {});

            assertThat(admin.get("/parse/classes/Item/pictured")
                            .ok()
                            .path("price")
                            .asText())
                    .isEqualTo("mine");
            assertThat(admin.get("/parse/config").ok().at("/params/motto").asText())
                    .isEqualTo("mine");
            admin.post("/parse/login", "{username: 'ada', password: 'mine'}").ok();
            assertThat(report.countsMatch()).isFalse();
            assertThat(report.classes())
                    .contains(
                            new Tally("Item", ParseShop.ITEMS, ParseShop.ITEMS - 1),
                            new Tally("Shelf", 2, 0),
                            new Tally("_User", 2, 1));
            assertThat(report.notes())
                    .extracting(Note::place)
                    .contains("Shelf", "Item.price", "Item", "_User", "_User.username", "Config.motto");
        }
    }

    @Test
    void aRecordThatIsSavedMeanwhileIsReported() throws IOException {
        try (BackendData data = BackendData.open(folder)) {
            AtomicBoolean saved = new AtomicBoolean();
            Report report = Migration.run(server(() -> false), data, now -> {
                if (now.copied() > 0 && !saved.getAndSet(true)) {
                    shop.admin()
                            .put("/parse/classes/Item/" + ParseShop.itemId(6), "{sold: true}")
                            .ok();
                }
            });
            assertThat(report.notes())
                    .filteredOn(note -> note.text().contains("after the copying began"))
                    .extracting(Note::place, Note::count)
                    .containsExactly(tuple("Item", 1L));
        }
    }

    private void assertIsWholeCopy(Report report) throws IOException {
        assertThat(report.finished()).isTrue();
        assertThat(report.classes())
                .containsExactly(
                        new Tally("Item", ParseShop.ITEMS, ParseShop.ITEMS),
                        new Tally("Shelf", 2, 2),
                        new Tally("_Role", 2, 2),
                        new Tally("_User", 2, 2));
        assertThat(report.files()).isEqualTo(4);
        assertThat(report.notes())
                .extracting(Note::place, Note::count, Note::examples)
                .containsExactlyInAnyOrder(
                        tuple("Passwords", 0L, List.of()),
                        tuple("Cloud code", 0L, List.of()),
                        tuple("_Session", 0L, List.of()),
                        tuple("_Installation", 0L, List.of()),
                        tuple("Shelf.area", 0L, List.of()),
                        tuple("Item", 1L, List.of(ParseShop.LOST_FILE)),
                        tuple("Item.owner", 1L, List.of("broken")),
                        tuple("_User.email", 1L, List.of("bob")));
        try (Backend backend = start()) {
            TestClient local = TestClient.admin(backend);
            for (String name : ParseShop.CLASSES) {
                assertThat(all(local, name, "{}")).isNotEmpty().isEqualTo(all(shop.admin(), name, "{}"));
            }
            String shelved = "{$relatedTo: {key: 'items', object: %s}}".formatted(Typed.pointer("Shelf", "full"));
            assertThat(all(local, "Item", shelved)).hasSize(95).isEqualTo(all(shop.admin(), "Item", shelved));
            JsonNode config = local.get("/parse/config").ok();
            assertThat(withoutAddresses(config).path("params"))
                    .isEqualTo(
                            withoutAddresses(shop.admin().get("/parse/config").ok())
                                    .path("params"));
            List<String> addresses = Stream.of(
                            config, local.get("/parse/classes/Item/pictured").ok())
                    .flatMap(Typed::filesWithin)
                    .map(file -> file.path("url").asText())
                    .toList();
            assertThat(addresses).hasSize(5).allSatisfy(address -> {
                assertThat(address).startsWith(backend.address().toString());
                assertThat(URI.create(address).toURL().openStream()).hasBinaryContent(ParseShop.PHOTO);
            });
            assertThat(backend.data().uploads().all()).hasSize(4);
        }
    }

    /** Pages by offset, so that it shares no mistake with the migration. */
    private static Map<String, JsonNode> all(TestClient client, String className, String where) {
        Map<String, JsonNode> records = new TreeMap<>();
        JsonNode page;
        do {
            page = client.get(
                            "/parse/classes/" + className,
                            "where",
                            where,
                            "order",
                            "objectId",
                            "limit",
                            "30",
                            "skip",
                            String.valueOf(records.size()))
                    .ok()
                    .path("results");
            page.forEach(record -> records.put(Managed.idOf(record), withoutAddresses(record)));
        } while (!page.isEmpty());
        return records;
    }

    private static JsonNode withoutAddresses(JsonNode value) {
        JsonNode copy = value.deepCopy();
        Typed.filesWithin(copy).toList().forEach(file -> file.remove("url"));
        return copy;
    }

    private Report migrate() throws IOException {
        try (BackendData data = BackendData.open(folder)) {
            return Migration.run(server(() -> false), data, now -> {});
        }
    }

    private Backend start() throws IOException {
        return Backend.start(folder, ServerOptions.onPort(Backend.ANY_PORT));
    }

    private BackendLink.Parse link() {
        return new BackendLink.Parse(relay.url() + "/parse", Peers.PARSE_APP_ID);
    }

    private ParseServer server(BooleanSupplier cancelled) throws IOException {
        return new ParseServer(link(), Peers.PARSE_MASTER_KEY, new Fetcher(BRISK, cancelled));
    }
}
