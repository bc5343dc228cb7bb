package dev.soba.backend.postgres;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.Programs;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.testing.Sketch;
import dev.soba.core.testing.Thorough;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Servers in processes of their own, on one PostgreSQL. */
@Thorough
@Timeout(240)
class TwoServersTest {
    private static final String WORKFLOWS = """
            {components: {
              '/#__cloud__/tick': {wires: ['at.triggered > f.run', 'at.lastRun > f.in-time'], nodes: [
                {id: 'at', type: 'noodl.trigger.schedule', parameters: {cron: '* * * * * *'}},
                {id: 'f', type: 'JavaScriptFunction', parameters: {functionScript: 'await Noodl.Records.create("Ticks", {time: new Date(Inputs.time).toISOString()})'}}]},
              '/#__cloud__/echo': {wires: ['on.triggered > f.run', 'on.recordId > f.in-id'], nodes: [
                {id: 'on', type: 'noodl.trigger.dbChange', parameters: {collection: 'Orders', events: 'create'}},
                {id: 'f', type: 'JavaScriptFunction', parameters: {functionScript: 'await Noodl.Records.create("Echoes", {of: Inputs.id})'}}]}}}""";

    @TempDir
    Path scratch;

    private final List<Process> processes = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private PostgresServer postgres;
    private TestClient one;
    private TestClient other;

    /** Serves a database, and prints its address and admin key. */
    static final class Server {
        private Server() {}

        public static void main(String[] arguments) throws IOException {
            Backend backend = Backend.start(
                    Path.of(arguments[0]),
                    ServerOptions.onPort(Backend.ANY_PORT).withDatabase(Optional.of(arguments[1])),
                    ready -> ready.workflows().deploy(new ProjectPorts(Sketch.CATALOGUE, Sketch.project(WORKFLOWS))));
            System.out.println(backend.address() + " " + backend.adminKey());
        }
    }

    /** Only the first is given settings, and neither a key. */
    @BeforeEach
    void startBothAtOnce() throws Exception {
        postgres = new PostgresServer(scratch);
        String url = postgres.create("shop");
        Files.writeString(
                Files.createDirectory(scratch.resolve("one")).resolve("settings.json"), "{\"verifiesEmails\": true}");
        for (String folder : List.of("one", "other")) {
            processes.add(new ProcessBuilder(
                            Programs.java(Server.class, scratch.resolve(folder).toString(), url))
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
        one = clientOf(processes.get(0));
        other = clientOf(processes.get(1));
        assertThat(one.headers()).isEqualTo(other.headers());
    }

    private static TestClient clientOf(Process process) throws IOException {
        String[] words = process.inputReader().readLine().split(" ", -1);
        return new TestClient(URI.create(words[0]), Map.of("X-Parse-Master-Key", words[1]));
    }

    @AfterEach
    void stop() throws Exception {
        threads.shutdownNow();
        for (Process process : processes) {
            process.destroyForcibly().waitFor();
        }
        if (postgres != null) {
            postgres.close();
        }
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(50);
        }
    }

    private static List<String> all(TestClient client, String table, String field) {
        return client.get("/api/" + table, "limit", "10000").each(field);
    }

    /** The {@code n} of each event of a table. */
    private static BlockingQueue<Integer> subscribe(TestClient client, String table) throws InterruptedException {
        BlockingQueue<Integer> heard = new LinkedBlockingQueue<>();
        WebSocket.Listener listener = new WebSocket.Listener() {
            private final StringBuilder parts = new StringBuilder();

            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                parts.append(part);
                if (last) {
                    JsonNode message = json(parts.toString());
                    if (message.has("type")
                            || message.at("/data/collection").asText().equals(table)) {
                        heard.add(message.at("/data/object/n").asInt(-1));
                    }
                    parts.setLength(0);
                }
                socket.request(1);
                return CompletableFuture.completedFuture(socket);
            }
        };
        TestClient.HTTP
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://" + client.root().getAuthority()), listener)
                .join()
                .sendText("{\"type\": \"subscribe\", \"collection\": \"" + table + "\"}", true)
                .join();
        assertThat(heard.take()).isEqualTo(-1);
        return heard;
    }

    private static TestClient.Answer increment(TestClient client, String id) {
        return client.put("/api/Counters/" + id, "{n: {__op: 'Increment', amount: 1}}");
    }

    @Test
    void theyShareTheWorkAndOneCarriesOnWhenTheOtherIsKilled() throws Exception {
        List<BlockingQueue<Integer>> sockets = List.of(subscribe(one, "Counters"), subscribe(other, "Counters"));
        String counter = one.post("/api/Counters", "{n: 0, ballast: '%s'}", "x".repeat(20_000))
                .id();
        List<Callable<String>> work = new ArrayList<>();
        for (TestClient client : List.of(one, other, one, other)) {
            work.add(() -> {
                IntStream.range(0, 50)
                        .forEach(round -> increment(client, counter).ok());
                return client.post("/api/Orders", "{}").id();
            });
        }
        List<String> orders = new ArrayList<>();
        for (Future<String> order : threads.invokeAll(work)) {
            orders.add(order.get());
        }

        assertThat(all(other, "Counters", "n")).containsExactly("200");
        for (BlockingQueue<Integer> socket : sockets) {
            for (int n = 0; n <= 200; n++) {
                assertThat(socket.take()).isEqualTo(n);
            }
        }
        await(() -> all(one, "Ticks", "time").size() >= 6
                && all(one, "Echoes", "of").size() >= 4);
        assertThat(all(one, "Echoes", "of")).containsExactlyInAnyOrderElementsOf(orders);
        assertThat(all(one, "Ticks", "time")).doesNotHaveDuplicates();

        AtomicInteger answered = new AtomicInteger(200);
        Future<?> doomed = threads.submit(() -> assertThatThrownBy(() -> {
                    while (true) {
                        increment(one, counter).ok();
                        answered.incrementAndGet();
                    }
                })
                .isInstanceOf(UncheckedIOException.class));
        await(() -> answered.get() > 220);
        orders.add(one.post("/api/Orders", "{}").id());
        processes.get(0).destroyForcibly().waitFor();
        doomed.get();
        int ticks = all(other, "Ticks", "time").size();

        // The write that was under way may have been saved without an answer.
        assertThat(increment(other, counter).ok().path("n").asInt()).isBetween(answered.get() + 1, answered.get() + 2);
        await(() -> all(other, "Ticks", "time").size() >= ticks + 3
                && all(other, "Echoes", "of").size() >= 5);
        assertThat(all(other, "Echoes", "of")).containsExactlyInAnyOrderElementsOf(orders);
        assertThat(all(other, "Ticks", "time")).doesNotHaveDuplicates();
    }

    @Test
    void theyShareUsersAndOutlastARestartOfTheDatabase() throws Exception {
        String token = other.post(
                        "/parse/users", "{username: 'ann', password: 'long enough', email: 'ann@example.com'}")
                .ok()
                .path("sessionToken")
                .asText();
        Function<TestClient, TestClient> asAnn =
                server -> new TestClient(server.root(), Map.of("X-Parse-Session-Token", token));
        asAnn.apply(one).get("/parse/users/me").ok();
        asAnn.apply(other).post("/parse/logout", "{}").ok();
        asAnn.apply(one).get("/api/Counters").isRefused(401, "session has ended");
        await(() -> !one.get("/api/_outbox").each("to").isEmpty());
        BlockingQueue<Integer> socket = subscribe(other, "Counters");
        String counter = one.post("/api/Counters", "{n: 0}").id();

        postgres.stop();
        for (TestClient server : List.of(one, other)) {
            assertThat(server.get("/health").status()).isEqualTo(503);
            increment(server, counter).isRefused(503, "nothing was saved");
            server.get("/api/Counters").isRefused(503, "database");
        }
        postgres.start();
        await(() -> one.get("/health").status() == 200 && other.get("/health").status() == 200);
        increment(one, counter).ok();
        increment(other, counter).ok();
        postgres.restart();
        await(() -> one.get("/health").status() == 200 && other.get("/health").status() == 200);
        increment(one, counter).ok();

        assertThat(List.of(socket.take(), socket.take(), socket.take(), socket.take()))
                .containsExactly(0, 1, 2, 3);
        int ticks = all(one, "Ticks", "time").size();
        await(() -> all(one, "Ticks", "time").size() >= ticks + 2);
        assertThat(all(one, "Ticks", "time")).doesNotHaveDuplicates();
        assertThat(one.get("/api/_outbox").each("to")).containsExactly("ann@example.com");
    }
}
