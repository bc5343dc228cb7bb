package dev.soba.backend;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.BindException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackendTest {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static Backend backend;

    @BeforeAll
    static void start(@TempDir Path data) throws Exception {
        backend = Backend.start(data, ServerOptions.onPort(Backend.ANY_PORT));
        for (int rank = 1; rank <= 3; rank++) {
            send("POST", "/api/Ranks", "{\"rank\": " + rank + "}");
        }
    }

    @AfterAll
    static void stop() {
        backend.close();
    }

    @Test
    void reportsItsHealth() throws Exception {
        assertThat(json(send("GET", "/health", "")).get("status").asText()).isEqualTo("ok");
    }

    @Test
    void aRecordIsCreatedReadChangedAndDeleted() throws Exception {
        HttpResponse<String> created = send("POST", "/api/My%20Tasks", "{\"title\": \"Tee für 二\", \"done\": false}");
        String path = "/api/My%20Tasks/" + json(created).get("objectId").asText();

        assertThat(created.statusCode()).isEqualTo(201);
        assertThat(send("GET", path, "").body()).isEqualTo(created.body());
        assertThat(send("PUT", path, "{\"done\": true}").body()).contains("\"title\":\"Tee für 二\",\"done\":true");
        assertThat(send("DELETE", path, "").body()).isEqualTo("{\"success\":true}");
        assertThat(send("GET", path, "").statusCode()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            where | {"rank": 2}                                        | 2
            where | {"rank": {"greaterThan": 1, "lessThan": 3}}        | 2
            where | {"or": [{"rank": 1}, {"and": [{"rank": 3}, {}]}]}  | 13
            sort  | ["-rank"]                                          | 321
            sort  | "-rank"                                            | 321
            sort  | other,-rank                                        | 321
            limit | 2                                                  | 12
            limit | 0                                                  | ''
            skip  | 2                                                  | 3
            """)
    void lists(String parameter, String value, String ranks) throws Exception {
        assertThat(String.join("", json(list(parameter, value)).get("results").findValuesAsText("rank")))
                .isEqualTo(ranks);
    }

    @Test
    void countsBeyondThePage() throws Exception {
        assertThat(json(send("GET", "/api/Ranks?limit=0&count=true", ""))
                        .get("count")
                        .asInt())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            where | {"rank":                      | not valid JSON at line 1
            where | [1]                           | must be a JSON object
            where | {"rank": {"near": 1}}         | “near” is not an operator
            where | {"rank": {"containedIn": 1}}  | needs an array
            where | {"rank": "2"}                 | holds a number, but the value is text
            sort  | {"rank": 1}                   | must list fields
            limit | 10001                          | from 0 to 10000
            skip  | -1                            | whole number
            count | maybe                         | true or false
            """)
    void explainsABadQuery(String parameter, String value, String cause) throws Exception {
        assertError(list(parameter, value), 400, cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POST   | /api/Ranks    | ''      | 400 | must be a JSON object
            POST   | /api/Ranks    | {} {}   | 400 | not valid JSON
            POST   | /api/_secret  | {}      | 400 | cannot name a table
            PUT    | /api/Ranks/no | {}      | 404 | has no record “no”
            DELETE | /api/Ranks/no | ''      | 404 | has no record “no”
            DELETE | /api/Ranks    | ''      | 405 | Not Allowed
            GET    | /elsewhere    | ''      | 404 | /elsewhere
            """)
    void explainsABadRequest(String method, String path, String body, int status, String cause) throws Exception {
        assertError(send(method, path, body), status, cause);
    }

    @Test
    void refusesWhatExceedsALimit() throws Exception {
        String manyGroups = String.join(",", Collections.nCopies(201, "{}"));

        assertError(send("POST", "/api/Deep", "{\"a\":" + "[".repeat(100)), 400, "limit of 64 levels");
        assertError(list("where", "{\"or\":[" + manyGroups + "]}"), 400, "limit of 200");
        assertError(list("where", "x".repeat(40_000)), 414, "Too Long");
        assertThat(raw("POST /api/Big HTTP/1.1", "Host: localhost", "Content-Length: 99999999"))
                .contains("413", "limit of 10 MB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://example.com", "null", "http://localhost.example.com", "http://127.0.0.1.example"})
    void aForeignPageCannotWrite(String origin) throws Exception {
        HttpResponse<String> response = send("POST", "/api/Guarded", "{}", "Origin", origin);

        assertError(response, 403, origin);
        assertThat(response.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
        assertThat(send("GET", "/api/Guarded", "").body()).isEqualTo("{\"results\":[]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://localhost:3000", "http://127.0.0.1:81", "chrome-extension://abcdefgh"})
    void localPagesAndExtensionsMayCall(String origin) throws Exception {
        HttpResponse<String> preflight = send("OPTIONS", "/api/Ranks/x", "", "Origin", origin);

        assertThat(preflight.statusCode()).isEqualTo(204);
        assertThat(preflight.headers().firstValue("Access-Control-Allow-Origin"))
                .contains(origin);
    }

    @Test
    void aForeignHostIsRefused() throws IOException {
        assertThat(raw("GET /api/Ranks HTTP/1.1", "Host: example.com")).contains("403", "“example.com” is refused");
    }

    @Test
    void aTakenPortIsNamedAndFreesTheFolder(@TempDir Path data) throws IOException {
        int port = backend.address().getPort();

        assertThatThrownBy(() -> Backend.start(data, ServerOptions.onPort(port)))
                .isInstanceOf(BindException.class)
                .hasMessageContaining("Port " + port + " is taken");
        try (Backend second = Backend.start(data, ServerOptions.onPort(Backend.ANY_PORT))) {
            assertThat(second.address()).isNotEqualTo(backend.address());
        }
    }

    private static void assertError(HttpResponse<String> response, int status, String cause) throws IOException {
        assertThat(response.statusCode()).isEqualTo(status);
        assertThat(json(response).get("error").asText()).contains(cause);
    }

    private static HttpResponse<String> list(String parameter, String value) throws Exception {
        return send("GET", "/api/Ranks?" + parameter + "=" + URLEncoder.encode(value, UTF_8), "");
    }

    private static HttpResponse<String> send(String method, String path, String body, String... headers)
            throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(backend.address() + path))
                .method(method, BodyPublishers.ofString(body));
        return CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** For the headers that the JDK's client will not send. */
    private static String raw(String... lines) throws IOException {
        try (Socket socket =
                new Socket(backend.address().getHost(), backend.address().getPort())) {
            String head = String.join("\r\n", List.of(lines)) + "\r\nConnection: close\r\n\r\n{";
            socket.getOutputStream().write(head.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static JsonNode json(HttpResponse<String> response) throws IOException {
        return new ObjectMapper().readTree(response.body());
    }
}
