package dev.soba.backend.postgres;

import static dev.soba.backend.TestJson.json;
import static dev.soba.backend.TestJson.object;
import static dev.soba.backend.TestJson.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.Programs;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Matching;
import dev.soba.backend.query.Operator;
import dev.soba.backend.query.Query;
import dev.soba.backend.schema.Column;
import dev.soba.backend.schema.ColumnType;
import dev.soba.backend.schema.GeoPoint;
import dev.soba.backend.schema.Table;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Copies;
import dev.soba.backend.store.Load;
import dev.soba.backend.store.Reaction;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreContract;
import dev.soba.backend.store.StoreFailure;
import dev.soba.core.engine.Task;
import dev.soba.core.testing.Thorough;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Thorough
@Timeout(120)
class PostgresStoreTest extends StoreContract {
    private static final Query ALL = Query.where(Filter.EVERYTHING);

    private static PostgresServer postgres;
    private static String database;

    private final String schema = "s" + UUID.randomUUID().toString().replace("-", "");

    /** Its collation puts “a” before “B” and folds all case, unlike the store. */
    @BeforeAll
    static void startPostgres(@TempDir Path folder) throws Exception {
        postgres = new PostgresServer(folder);
        boolean knowsIcu = Integer.parseInt(postgres.run("postgres", "show server_version_num")) >= 150_000;
        database = postgres.create("shop", knowsIcu ? "template template0 locale_provider icu icu_locale 'tr'" : "");
    }

    @AfterAll
    static void stopPostgres() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    @Override
    protected PostgresStore open() throws IOException {
        return PostgresStore.open(database + "?schema=" + schema);
    }

    private String sql(String statement) throws Exception {
        return postgres.run("shop", "set search_path = " + schema + "; " + statement);
    }

    private static void add(Store store, String id) {
        store.change(transaction -> transaction.insert("Things", object("{}").put("objectId", id)));
    }

    @Test
    void answersAwkwardQueriesAsSqliteDoes(@TempDir Path folder) throws IOException {
        String head = "x".repeat(99);
        List<String> names = List.of(
                "",
                "a",
                "B",
                "I",
                "i",
                "ı",
                "İ",
                "é",
                "Z",
                "a b",
                "a\\b",
                "a'b",
                "\1",
                "\1\1",
                "\1\2",
                "\2",
                "😀",
                "\uFFFD",
                head,
                head + "a",
                head + "ab",
                head + "aa",
                head + "😀",
                head + "\1");
        List<String> sizes = List.of(
                "0", "-1", "0.1", "1e300", "-1e-300", "1e18", "9007199254740993", "9007199254740992", "3.0", "null");
        List<Operator> comparing = List.copyOf(EnumSet.range(Operator.EQUAL_TO, Operator.NOT_CONTAINED_IN));
        Random random = new Random(7);
        store.change(transaction -> {
            for (int row = 0; row < 80; row++) {
                ObjectNode record = object("{objectId: 'r%d', size: %s, on: %s, place: {latitude: %d, longitude: 3}}"
                        .formatted(
                                row,
                                sizes.get(row % sizes.size()),
                                List.of("true", "false", "null").get(row % 3),
                                row % 7));
                String name = names.get(row % names.size());
                record.put("name", name).put("parent", "r" + row / 3);
                record.putObject("meta").put("z", 1).set("k", row % 2 == 0 ? record.get("size") : record.get("name"));
                record.putArray("tags").add(name).add("r" + row / 2);
                transaction.insert("Things", record);
            }
        });
        store.copyTo(folder.resolve("copy"));

        try (Store sqlite = SqliteStore.openCopy(folder.resolve("copy"))) {
            Supplier<Filter> comparison = () -> {
                String field = List.of("name", "tags", "size", "meta.k").get(random.nextInt(4));
                JsonNode value = field.equals("size")
                        ? json(sizes.get(random.nextInt(sizes.size() - 1)))
                        : TextNode.valueOf(names.get(random.nextInt(names.size())));
                Operator operator = comparing.get(random.nextInt(comparing.size()));
                if (value.isTextual() && random.nextInt(3) == 0) {
                    operator = List.of(Operator.CONTAINS, Operator.STARTS_WITH, Operator.ENDS_WITH)
                            .get(random.nextInt(3));
                }
                return new Filter.Comparison(
                        field,
                        operator,
                        operator.operand() == Operator.Operand.LIST
                                ? object("{}").arrayNode().add(value).addNull()
                                : value);
            };
            List<Query.Order> orders = new ArrayList<>(Stream.of(
                            "name",
                            "-name",
                            "size",
                            "-size",
                            "on",
                            "-on",
                            "meta.k",
                            "-meta.k",
                            "tags",
                            "-objectId",
                            "when")
                    .map(Query.Order::by)
                    .toList());
            orders.add(new Query.Order("place", false, Optional.of(new GeoPoint(2.2, 3))));
            for (int round = 0; round < 600; round++) {
                Filter one = comparison.get();
                Filter other = comparison.get();
                Filter filter = List.of(
                                one,
                                Filter.both(one, new Filter.Not(other)),
                                new Filter.Not(new Filter.Any(List.of(one, Filter.both(other, comparison.get())))),
                                new Filter.InQuery("parent", "Things", "objectId", one),
                                new Filter.InQuery("tags", "Things", "objectId", one),
                                new Filter.InQuery("name", "Things", "name", one))
                        .get(round % 6);
                Collections.shuffle(orders, random);
                Query query = new Query(filter, orders.subList(0, random.nextInt(3)), 50, random.nextInt(3));
                Function<Snapshot, List<String>> ids = snapshot -> texts(snapshot.find("Things", query), "objectId");
                assertThat(store.read(ids)).as("%s", query).isEqualTo(sqlite.read(ids));
            }
            Function<Snapshot, String> digest = snapshot -> Copies.digestOf(snapshot, "Things");
            assertThat(store.read(digest)).isEqualTo(sqlite.read(digest));
        }
    }

    @Test
    void textWithNulKeepsItsOrderAndItsIdentity() {
        List<String> rising = List.of("a", "a\0", "a\0\0", "a\0\1", "a\1", "a\1\0", "a\1\1", "a\1\2", "a\2");
        store.change(transaction -> {
            transaction.define(Table.named(
                    "Texts",
                    Column.of("text", ColumnType.STRING).withUnique(true),
                    Column.of("links", ColumnType.RELATION, "Texts")));
            for (int place = rising.size() - 1; place >= 0; place--) {
                ObjectNode record =
                        object("{}").put("objectId", rising.get(place)).put("text", rising.get(place));
                record.putObject("ACL").putObject(rising.get(place)).put("read", true);
                transaction.insert("Texts", record);
            }
            transaction.relate("Texts", "links", "a\0", rising);
        });

        store.read(snapshot -> {
            assertThat(texts(snapshot.find("Texts", ALL.sortedBy("text")), "text"))
                    .isEqualTo(rising);
            assertThat(texts(
                            snapshot.find("Texts", Query.where(new Filter.Permits(List.of("a\0"), "read"))),
                            "objectId"))
                    .containsExactly("a\0");
            return assertThat(snapshot.related("Texts", "links", "a\0")).isEqualTo(rising);
        });
    }

    @Test
    void longValuesCanBeUniqueAndLongNamesStayApart() {
        String stem = "名".repeat(20);
        String text =
                new Random(1)
                                .ints(20_000, 0x4e00, 0x9000)
                                .mapToObj(Character::toString)
                                .collect(Collectors.joining()) + "\\x";
        for (String name : List.of(stem + "ab", stem + "aB", "things")) {
            store.change(transaction -> {
                transaction.define(
                        Table.named(name, Column.of(name, ColumnType.STRING).withUnique(true)));
                transaction.insert(name, object("{objectId: '1'}").put(name, text + 1));
                transaction.insert(name, object("{objectId: '2'}").put(name, text + 2));
            });

            assertThatThrownBy(() -> store.change(transaction ->
                            transaction.insert(name, object("{objectId: '3'}").put(name, text + 2))))
                    .hasMessage("Another record of “%s” has the same “%s”, which must be unique.", name, name);
            assertThat(store.<Long>read(snapshot -> snapshot.count(name, Filter.equalTo(name, text + 1))))
                    .isOne();
        }
    }

    @Test
    void usualQueriesUseAnIndex() throws Exception {
        store.change(transaction -> transaction.load(
                new Load("Things", List.of("objectId", "parent"), object("{createdAt: '2026-01-01T00:00:00.000Z'}")),
                IntStream.range(0, 20_000)
                        .mapToObj(row -> new Load.Row(
                                row, List.of(TextNode.valueOf("r" + row), TextNode.valueOf("r" + row / 2))))
                        .iterator()));
        sql("analyze \"data_Things\"");
        Query page = ALL.page(20, 0);

        try (PostgresStore second = open()) {
            for (Query query : List.of(
                    page,
                    page.sortedBy("-createdAt"),
                    page.sortedBy("createdAt"),
                    Query.where(Filter.equalTo("objectId", "r5")),
                    Query.where(Filter.among("parent", List.of("r5", "r9"))),
                    Query.where(
                            new Filter.InQuery("parent", "Things", "objectId", Filter.equalTo("objectId", "r5"))))) {
                List<String> plan = second.inTurn(transaction -> transaction
                        .link()
                        .query(
                                new Sql("EXPLAIN SELECT fields")
                                        .add(new Search(
                                                        transaction.link(),
                                                        transaction.schema(),
                                                        "Things",
                                                        new Matching())
                                                .from(query)),
                                row -> row.getString(1)));
                assertThat(String.join("\n", plan))
                        .as("%s", query)
                        .doesNotContain("Seq Scan", query.limit() == 20 ? "Sort" : "Seq Scan");
            }
        }
    }

    @Test
    void serversHearOfAllCommitsOnceAndInOneOrder() throws Exception {
        try (Store second = open()) {
            BlockingQueue<Change> here = new LinkedBlockingQueue<>();
            BlockingQueue<Change> there = new LinkedBlockingQueue<>();
            store.listen(here::addAll);
            second.listen(there::addAll);
            List<CompletableFuture<Void>> writers = Stream.of(store, second, store, second)
                    .map(server -> CompletableFuture.runAsync(
                            () -> IntStream.range(0, 25)
                                    .forEach(round -> server.change(transaction -> {
                                        ObjectNode record =
                                                transaction.get("Things", "d").orElseThrow();
                                        transaction.update(
                                                "Things",
                                                record,
                                                object("{}")
                                                        .put(
                                                                "size",
                                                                record.path("size")
                                                                                .asInt()
                                                                        + 1)
                                                        .put("name", "\0é".repeat(5000)));
                                    })),
                            work -> new Thread(work).start()))
                    .toList();
            sql("select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'Soba listener'");
            writers.forEach(CompletableFuture::join);

            for (int size = 1; size <= 100; size++) {
                Change change = here.take();
                assertThat(change.after().path("size").asInt()).isEqualTo(size);
                assertThat(there.take()).isEqualTo(change);
            }
            assertThat(here).isEmpty();
        }
    }

    @Test
    void aServerThatMissedCommitsSaysThatAllMayHaveChanged() throws Exception {
        BlockingQueue<Change> heard = new LinkedBlockingQueue<>();
        store.listen(heard::addAll);

        sql("update head set number = number + 5");

        assertThat(List.of(heard.take().kind(), heard.take().kind()))
                .containsExactly(Change.Kind.SCHEMA, Change.Kind.RESET);
        add(store, "e");
        assertThat(heard.take().kind()).isEqualTo(Change.Kind.CREATE);
    }

    @Test
    void aServerThatFreezesInAWriteLosesItsTurnAndDoesNotRepeatIt() throws IOException {
        AtomicInteger attempts = new AtomicInteger();
        try (Store second = open()) {
            assertThatThrownBy(() -> store.change(transaction -> {
                        attempts.incrementAndGet();
                        transaction.insert("Things", object("{objectId: 'e'}"));
                        add(second, "f");
                    }))
                    .isInstanceOfSatisfying(
                            StoreFailure.class,
                            failure -> assertThat(failure.isPassing()).isTrue());
        }
        add(store, "g");

        assertThat(attempts).hasValue(1);
        assertThat(texts(store.read(snapshot -> snapshot.find("Things", ALL)), "objectId"))
                .containsExactly("a", "b", "c", "d", "f", "g");
    }

    private record Noting(Set<String> topics, BlockingQueue<String> started) implements Reaction {
        @Override
        public List<Task> plan(List<Change> changes) {
            return changes.stream()
                    .map(change -> new Task("note", change.record().path("objectId")))
                    .toList();
        }

        @Override
        public void start(Task task) {
            started.add(task.detail().asText());
        }
    }

    @Test
    void aTaskOutlivesTheServerOfItsWrite() throws Exception {
        BlockingQueue<String> started = new LinkedBlockingQueue<>();
        try (Store gone = open()) {
            gone.react(new Noting(Set.of(), started));
            add(gone, "e");
        }

        store.react(new Noting(Set.of("note"), started));
        add(store, "f");

        assertThat(List.of(started.take(), started.take())).containsExactly("e", "f");
        assertThat(sql("select count(*) from tasks")).isEqualTo("0");
    }

    @Test
    void historyIsSharedAndOnlyADeadServersRunsAreInterrupted() throws Exception {
        Instant now = Instant.now();
        try (PostgresStore one = open()) {
            HistoryStore history = one.history();
            long live = history.ownIdFrom(RunSummary.idAt(now));
            long dead;
            history.save(List.of(running(live)), HistorySettings.DEFAULT, now);
            try (PostgresStore other = open()) {
                dead = other.history().ownIdFrom(RunSummary.idAt(now));
                other.history().save(List.of(running(dead)), HistorySettings.DEFAULT, now);
            }
            while (history.get(dead).orElseThrow().summary().status() != RunStatus.INTERRUPTED) {
                Thread.sleep(50);
            }

            assertThat(history.get(live).orElseThrow().summary())
                    .isEqualTo(running(live).summary());
            history.save(List.of(), HistorySettings.DEFAULT, now.plus(Duration.ofDays(31)));
            assertThat(sql("select runs, bytes, (select count(*) from details) from totals"))
                    .isEqualTo("0|0|0");
        }
    }

    static RunDetail running(long id) {
        return RunJson.read(
                new RunSummary(id, "/#__cloud__/a\0", TriggerKind.MANUAL, RunStatus.RUNNING, Duration.ZERO, ""),
                object("{input: {a: 1}}"));
    }

    @Test
    void refusesANewerFormat() throws Exception {
        sql("update soba_format set version = 99");

        assertThatThrownBy(this::open).isInstanceOf(IOException.class).hasMessageContaining("format version 99");
    }

    @Test
    void leavesOtherTablesAlone() throws Exception {
        postgres.run("shop", "create table public.files (name text); insert into public.files values ('mine')");

        assertThatThrownBy(() -> PostgresStore.open(database + "?schema=public"))
                .hasMessageContaining("tables that are not Soba's");
        PostgresStore.open(database).close();
        assertThat(postgres.run("shop", "select * from public.files")).isEqualTo("mine");
    }

    @Test
    void saysWhyADatabaseCannotBeUsedWithoutGivingThePassword() throws Exception {
        postgres.run("postgres", "create role %s login password 'p@ss+w/rd'".formatted(PostgresServer.GUARDED));
        String owned = postgres.create("owned", "owner", PostgresServer.GUARDED)
                .replace("postgresql://postgres@", "postgres://guarded:p%40ss+w%2Frd@");
        String latin = postgres.create("latin", "template template0 encoding 'LATIN1'");

        PostgresStore.open(owned + "?sslmode=prefer").close();
        Map.of(
                        owned.replace("rd@", "rx@"),
                        "password is wrong",
                        owned + "2",
                        "no such database",
                        owned + "?sslmode=require",
                        "SSL",
                        owned.replace("/owned", "/shop?schema=other"),
                        "right to create a schema",
                        owned.replaceAll(":\\d+/", ":" + Programs.freePort() + "/"),
                        "refused",
                        latin,
                        "encoding is LATIN1")
                .forEach((url, cause) -> assertThatThrownBy(() -> PostgresStore.open(url))
                        .isInstanceOf(IOException.class)
                        .hasMessageContainingAll("The database at 127.0.0.1:", cause)
                        .satisfies(failure ->
                                assertThat(Throwables.getStackTrace(failure)).doesNotContain("ss+w")));
    }
}
