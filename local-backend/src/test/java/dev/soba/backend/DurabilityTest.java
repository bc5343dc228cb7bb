package dev.soba.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.query.Filter;
import dev.soba.backend.query.Query;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What is left after the worst happens to a backend in a process of its own. */
@Timeout(120)
class DurabilityTest {
    @TempDir
    Path folder;

    private Process process;

    /** Serves a folder and prints the address. */
    static final class Server {
        private Server() {}

        public static void main(String[] arguments) throws IOException {
            ServerOptions options = ServerOptions.onPort(Backend.ANY_PORT).withAdminKey(Optional.of("key"));
            System.out.println(Backend.start(Path.of(arguments[0]), options).address());
        }
    }

    private TestClient start(String... wrapper) throws IOException {
        List<String> command = new ArrayList<>(List.of(wrapper));
        command.addAll(Programs.java(Server.class, folder.toString()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        return new TestClient(URI.create(process.inputReader().readLine()), Map.of("X-Parse-Master-Key", "key"));
    }

    @AfterEach
    void stop() throws InterruptedException {
        if (process != null) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void aKillLosesNoAnsweredWriteAndNoPartOfABatch() throws Exception {
        TestClient client = start();
        Set<Integer> answered = ConcurrentHashMap.newKeySet();
        AtomicInteger next = new AtomicInteger();
        CountDownLatch underWay = new CountDownLatch(100);
        ExecutorService writers = Executors.newFixedThreadPool(4);
        for (int writer = 0; writer < 4; writer++) {
            writers.execute(() -> assertThatThrownBy(() -> {
                        while (true) {
                            int batch = next.incrementAndGet();
                            String request = "{method: 'POST', path: '/api/Rows', body: {batch: %d}}".formatted(batch);
                            client.post(
                                            "/api/_batch",
                                            "{requests: [%s]}",
                                            String.join(",", Collections.nCopies(20, request)))
                                    .ok();
                            answered.add(batch);
                            underWay.countDown();
                        }
                    })
                    .isInstanceOf(UncheckedIOException.class));
        }
        underWay.await();
        assertThatThrownBy(() -> BackendData.open(folder)).hasMessageContaining("Another Soba");
        stop();
        writers.shutdown();
        assertThat(writers.awaitTermination(1, TimeUnit.MINUTES)).isTrue();

        try (BackendData data = BackendData.open(folder)) {
            Map<Integer, Long> sizes = data
                    .store()
                    .<List<ObjectNode>>read(snapshot -> snapshot.find("Rows", Query.where(Filter.EVERYTHING)))
                    .stream()
                    .collect(Collectors.groupingBy(row -> row.path("batch").asInt(), Collectors.counting()));
            assertThat(sizes.keySet()).containsAll(answered);
            assertThat(sizes.values()).containsOnly(20L);
        }
    }

    @Test
    void aFullDiskRefusesWritesAndLosesNothing() throws Exception {
        String mount = "mount -t tmpfs -o size=4m small " + folder;
        assumeTrue(succeeds("unshare", "-rm", "sh", "-c", mount), "A small disk needs Linux with user namespaces.");
        TestClient client = start("unshare", "-rm", "sh", "-c", mount + " && exec \"$@\"", "sh");
        String ballast = client.send("POST", "/parse/files/ballast", new byte[1 << 20])
                .ok()
                .path("name")
                .asText();
        String record = "{text: '" + "x".repeat(50_000) + "'}";
        int saved = 0;
        TestClient.Answer answer = client.post("/api/Rows", record);
        for (; answer.status() == 201; answer = client.post("/api/Rows", record)) {
            saved++;
        }

        answer.isRefused(507, "disk is full");
        client.send("POST", "/parse/files/more", new byte[200_000]).isRefused(507, "disk is full");
        client.post("/api/_backup", "{}").isRefused(507, "disk is full");
        assertThat(client.get("/api/Rows", "keys", "objectId").each("objectId"))
                .hasSize(saved)
                .isNotEmpty();

        client.delete("/parse/files/" + ballast).ok();
        assertThat(client.post("/api/Rows", record).status()).isEqualTo(201);
    }

    private static boolean succeeds(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException missing) {
            return false;
        }
    }
}
