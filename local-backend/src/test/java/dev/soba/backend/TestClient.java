package dev.soba.backend;

import static dev.soba.backend.TestJson.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Calls a backend over HTTP, as one caller. */
public record TestClient(URI root, Map<String, String> headers) {
    public static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** What the backend answered. */
    public record Answer(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public JsonNode ok() {
            assertThat(status()).as(response.body()).isBetween(200, 299);
            return json(response.body());
        }

        public String id() {
            return ok().path("objectId").asText();
        }

        public List<String> each(String field) {
            return TestJson.texts(ok().path("results"), field);
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        public void isRefused(int status, String cause) {
            assertThat(status()).as(response.body()).isEqualTo(status);
            assertThat(json(response.body()).path("error").asText()).contains(cause);
        }
    }

    public static TestClient anonymous(Backend backend) {
        return new TestClient(backend.address(), Map.of());
    }

    public static TestClient admin(Backend backend) {
        return anonymous(backend).with("X-Parse-Master-Key", backend.adminKey());
    }

    /** A new user, without the time that hashing a password takes. */
    public static TestClient user(Backend backend, String name) {
        String id = admin(backend)
                .post("/api/_User", "{username: '%s', email: '%s@example.com'}", name, name)
                .id();
        return anonymous(backend)
                .with(
                        "X-Parse-Session-Token",
                        backend.data().accounts().impersonate(id).sessionToken());
    }

    public String userId() {
        return get("/parse/users/me").id();
    }

    public TestClient with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new TestClient(root, more);
    }

    /** Takes parameters as names and values in turn. */
    public Answer get(String path, String... parameters) {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        for (int index = 0; index < parameters.length; index += 2) {
            String value = parameters[index + 1];
            String strict = value.matches("[{\\[].*") ? json(value).toString() : value;
            query.add(parameters[index] + "=" + URLEncoder.encode(strict, StandardCharsets.UTF_8));
        }
        return send("GET", path + query, new byte[0]);
    }

    public Answer post(String path, String body, Object... values) {
        return send("POST", path, bytes(body, values));
    }

    public Answer put(String path, String body, Object... values) {
        return send("PUT", path, bytes(body, values));
    }

    public Answer delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    @SuppressWarnings("AnnotateFormatMethod") // A body without values is no format.
    private static byte[] bytes(String body, Object... values) {
        return json(values.length == 0 ? body : body.formatted(values))
                .toString()
                .getBytes(StandardCharsets.UTF_8);
    }

    public Answer send(String method, String path, byte[] body) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(root.resolve(path)).method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        headers.forEach(request::header);
        try {
            return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interruption) {
            throw new IllegalStateException(interruption);
        }
    }
}
