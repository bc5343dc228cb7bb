package dev.soba.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** An exported server, started by its own script from another folder. */
final class RunningServer implements AutoCloseable {
    static final String KEY = "a-key-that-is-long-enough";

    final Process process;
    final String address;
    private final Path log;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    RunningServer(Path export, Map<String, String> environment) throws IOException {
        log = Files.createTempFile(export.getParent(), "server", ".log");
        ProcessBuilder start = new ProcessBuilder(export.resolve("start.sh").toString())
                .directory(export.getRoot().toFile())
                .redirectError(log.toFile());
        start.environment().putAll(Map.of("PORT", "0", "SOBA_ADMIN_KEY", KEY, "JAVA_OPTS", "-XX:TieredStopAtLevel=1"));
        start.environment().putAll(environment);
        process = start.start();
        address = process.inputReader(UTF_8).readLine();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    CompletableFuture<HttpResponse<String>> begin(String method, String path, String body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return http.sendAsync(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> get(String path, String... headers) {
        return begin("GET", path, "", headers).join();
    }

    JsonNode admin(String method, String path, String body) throws IOException {
        HttpResponse<String> reply =
                begin(method, path, body, "X-Parse-Master-Key", KEY).join();
        assertThat(reply.statusCode()).as(reply.body()).isLessThan(300);
        return new ObjectMapper().readTree(reply.body());
    }

    @Override
    public void close() {
        process.toHandle().destroy();
        process.onExit().join();
    }
}
