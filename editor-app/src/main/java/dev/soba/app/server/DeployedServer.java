package dev.soba.app.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/** Asks a running server which export it is. */
public record DeployedServer(URI root) {
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final int LONGEST_ANSWER = 4096;

    /** Fails with a message for people. */
    public String build() throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(root + "/health"))
                .timeout(PATIENCE)
                .build();
        byte[] answer;
        try (InputStream body = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build()
                .send(request, HttpResponse.BodyHandlers.ofInputStream())
                .body()) {
            answer = body.readNBytes(LONGEST_ANSWER);
        } catch (IOException unreachable) {
            throw new IOException(
                    root + " cannot be reached. Check the address, and that the server runs.", unreachable);
        }
        String notOurs = root + " answers, but not as a server that Soba has exported.";
        try {
            return Optional.of(new ObjectMapper().readTree(answer).path("build").asText())
                    .filter(build -> build.matches("\\w{1,64}"))
                    .orElseThrow(() -> new IOException(notOurs));
        } catch (JsonProcessingException other) {
            throw new IOException(notOurs, other);
        }
    }
}
