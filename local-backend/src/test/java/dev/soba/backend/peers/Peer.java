package dev.soba.backend.peers;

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
import java.util.List;
import java.util.Map;

/** Another maker's server, running on loopback. {@link Peers} starts one. */
public final class Peer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String url;
    private final Process process;
    private Map<String, String> adminHeaders = Map.of();

    /** Returns once {@code ready}, a path under the address, answers. */
    Peer(Path folder, String url, String ready, Map<String, String> environment, List<String> command)
            throws IOException, InterruptedException {
        this.url = url;
        Path log = Files.createTempFile(folder, "peer", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
        while (!answers(ready)) {
            assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
            Thread.sleep(100);
        }
    }

    private boolean answers(String path) throws InterruptedException {
        try {
            return exchange("GET", path, "").statusCode() < 500;
        } catch (IOException notYet) {
            return false;
        }
    }

    Peer asAdmin(Map<String, String> headers) {
        adminHeaders = headers;
        return this;
    }

    /** The address that a project would name. */
    public String url() {
        return url;
    }

    /** Sends JSON with the admin's rights, and fails unless that succeeds. */
    public JsonNode admin(String method, String path, Object body) throws IOException, InterruptedException {
        HttpResponse<String> reply = exchange(method, path, body.toString());
        assertThat(reply.statusCode())
                .as("%s %s: %s", method, path, reply.body())
                .isLessThan(300);
        return JSON.readTree(reply.body());
    }

    private HttpResponse<String> exchange(String method, String path, String body)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        body.isEmpty()
                                ? HttpRequest.BodyPublishers.noBody()
                                : HttpRequest.BodyPublishers.ofString(body));
        adminHeaders.forEach(request::header);
        return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
