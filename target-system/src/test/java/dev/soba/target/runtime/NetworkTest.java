package dev.soba.target.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.soba.core.storage.ProjectAssets;
import dev.soba.core.testing.Sketch;
import dev.soba.target.bundle.Bundle;
import dev.soba.target.page.AppBundler;
import dev.soba.target.testing.InBrowser;
import dev.soba.target.web.WebExporter;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTTP Request and REST nodes in Chromium, against a server on loopback that also serves the app. */
class NetworkTest extends InBrowser {
    private record Received(String line, Map<String, List<String>> headers, String body) {
        String header(String name) {
            return String.join(",", headers.getOrDefault(name, List.of()));
        }
    }

    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private HttpServer server;

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setExecutor(threads);
        server.createContext("/api", this::answer);
        server.start();
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
        threads.shutdownNow();
    }

    /** Never answers {@code /api/silent}, and fails the first two requests for {@code /api/flaky}. */
    private void answer(HttpExchange exchange) throws IOException {
        String body = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        received.add(new Received(
                exchange.getRequestMethod() + " " + exchange.getRequestURI(), exchange.getRequestHeaders(), body));
        String path = exchange.getRequestURI().getPath();
        if (!path.endsWith("silent")) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            int status = path.endsWith("flaky") && received.size() < 3 ? 503 : path.endsWith("missing") ? 404 : 200;
            reply(exchange, status, ("{\"n\":" + received.size() + "}").getBytes(StandardCharsets.UTF_8));
        }
    }

    private static void reply(HttpExchange exchange, int status, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** Shows the node with buttons, a file picker and a text that tells how its request ended. */
    private void show(String node, String... wires) throws IOException {
        String nodes = """
                {id: 'root', type: 'Group', children: [
                  {id: 'go', type: 'net.noodl.controls.button', parameters: {cssClassName: 'go'}},
                  {id: 'stop', type: 'net.noodl.controls.button', parameters: {cssClassName: 'stop'}},
                  {id: 'end', type: 'Text', parameters: {cssClassName: 'end'}},
                  {id: 'seen', type: 'Text', parameters: {cssClassName: 'seen'}}]},
                {id: 'pick', type: 'Open File Picker'},
                {id: 'json', type: 'Expression', parameters: {expression: 'window.JSON.stringify([a, b, c && c["content-type"]])'}},
                {id: 'outcome', type: 'States', parameters: {states: 'none,success,failure,canceled'}},
                """ + node;
        Stream<String> common = Stream.of(
                "stop.onClick > n.cancel",
                "n.success > outcome.to-success",
                "n.failure > outcome.to-failure",
                "n.canceled > outcome.to-canceled",
                "outcome.currentState > end.text",
                "json.result > seen.text");
        Bundle bundle = new WebExporter(new AppBundler(Sketch.CATALOGUE))
                .bundle(
                        Sketch.main(
                                nodes, Stream.concat(common, Stream.of(wires)).toArray(String[]::new)),
                        new ProjectAssets(folder));
        assertThat(bundle.problems()).isEmpty();
        bundle.files()
                .forEach((name, file) ->
                        server.createContext("/" + name, exchange -> reply(exchange, 200, file.bytes())));
        page = chromium.open(
                URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/index.html"));
    }

    private void send(String parameters, String outcome) throws IOException {
        show(
                "{id: 'n', type: 'net.noodl.httpnode', parameters: {" + parameters + "}}",
                "go.onClick > n.send",
                "n.status > json.a",
                outcome.equals("success") ? "n.response > json.b" : "n.error > json.b",
                "n.headers > json.c");
        page.click(".go");
        expect(".end").hasText(outcome);
    }

    @Test
    void valuesAreEncodedIntoPathAndQuery() throws IOException {
        send("""
                url: '/api/{id}?a=1', 'path-id': 'x/y?', queryNames: 'q,unset', 'query-q': 'é&=', headerNames: 'X-Mine',
                'headers-X-Mine': 'yes', authType: 'bearer', token: 't', body: 'ignored'""", "success");

        expect(".seen").hasText("[200,{\"n\":1},\"application/json\"]");
        assertThat(received.get(0).line()).isEqualTo("GET /api/x%2Fy%3F?a=1&q=%C3%A9%26%3D");
        assertThat(received.get(0).header("X-Mine")).isEqualTo("yes");
        assertThat(received.get(0).header("Authorization")).isEqualTo("Bearer t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            body: '{"a": 1}' | application/json | {"a": 1}
            body: '{"a": 1}', fieldNames: 'b', 'body-b': '"' | application/json | {"a":1,"b":"\\""}
            bodyType: 'form', fieldNames: 'a,b', 'body-a': 'x&y', 'body-b': 0 | application/x-www-form-urlencoded | a=x%26y&b=0
            bodyType: 'text', body: '<a/>', headerNames: 'content-type', 'headers-content-type': 'text/xml' | text/xml | <a/>
            """)
    void aBodyIsSentWithItsType(String parameters, String type, String body) throws IOException {
        send("url: '/api', method: 'PATCH', authType: 'basic', username: 'é', password: 'p', " + parameters, "success");

        assertThat(received.get(0).line()).isEqualTo("PATCH /api");
        assertThat(received.get(0).header("Authorization")).isEqualTo("Basic w6k6cA==");
        assertThat(received.get(0).header("Content-Type")).isEqualTo(type);
        assertThat(received.get(0).body()).isEqualTo(body);
    }

    @ParameterizedTest
    @CsvSource({"file, body", "multipart, body-upload"})
    void aPickedFileIsUploaded(String bodyType, String port) throws IOException {
        show(
                "{id: 'n', type: 'net.noodl.httpnode', parameters: {url: '/api', method: 'POST', bodyType: '%s', fieldNames: 'upload,note', 'body-note': 'hi'}}"
                        .formatted(bodyType),
                "go.onClick > pick.open",
                "pick.file > n." + port,
                "pick.success > n.send",
                "pick.name > json.a",
                "pick.sizeInBytes > json.b");

        page.waitForFileChooser(() -> page.click(".go")).setFiles(Files.writeString(folder.resolve("a.txt"), "words"));

        expect(".end").hasText("success");
        expect(".seen").hasText("[\"a.txt\",5,0]");
        Object parsed = page.evaluate(
                """
                async ([body, type]) => {
                  if (!type.startsWith('multipart')) return type + ' ' + body;
                  const form = await new Response(body, {headers: {'Content-Type': type}}).formData();
                  return [form.get('upload').type, await form.get('upload').text(), form.get('upload').name, form.get('note')].join(' ');
                }""", List.of(received.get(0).body(), received.get(0).header("Content-Type")));
        assertThat(parsed).isEqualTo(bodyType.equals("file") ? "text/plain words" : "text/plain words a.txt hi");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            url: '/api/flaky', retries: 5 | success | 3 | 200
            url: '/api/flaky', retries: 1 | failure | 2 | answered 503
            url: '/api/flaky', retries: 5, method: 'POST' | failure | 1 | answered 503
            url: '/api/flaky', retries: 5, method: 'POST', retryWrites: true | success | 3 | 200
            url: '/api/missing', retries: 5 | failure | 1 | answered 404
            url: '/api/{id}', method: 'DELETE' | failure | 0 | {id} in the URL has no usable value
            url: '/api', method: 'POST', body: '{oops' | failure | 0 | not valid JSON
            url: '/api', headerNames: 'A', 'headers-A': 'x\\ny' | failure | 0 | has a line break
            """)
    void onlyWhatIsSafeAndMayPassIsRepeated(String parameters, String outcome, int requests, String seen)
            throws IOException {
        send("retryDelay: 1, " + parameters, outcome);

        expect(".seen").containsText(seen);
        assertThat(received).hasSize(requests);
    }

    @Test
    void aSilentServerTimesOut() throws IOException {
        send("url: '/api/silent', timeout: 50", "failure");

        expect(".seen").containsText("did not answer within 50 ms");
    }

    @ParameterizedTest
    @CsvSource({"net.noodl.httpnode, url, send", "REST2, resource, fetch"})
    void aRequestCanBeCanceled(String type, String address, String trigger) throws IOException {
        show(
                "{id: 'n', type: '%s', parameters: {%s: '/api/silent'}}".formatted(type, address),
                "go.onClick > n." + trigger);
        page.waitForRequest("**/silent", () -> page.click(".go"));

        page.click(".stop");

        expect(".end").hasText("canceled");
    }

    @ParameterizedTest
    @CsvSource({"a/b, success, 200", "missing, failure, 404"})
    void restRunsItsScriptsAroundTheRequest(String id, String outcome, int status) throws IOException {
        show("""
                {id: 'n', type: 'REST2', parameters: {resource: '/api/{id}', 'in-id': '%s', 'in-title': 'T', method: 'POST',
                  requestScript: 'Request.content = {title: Inputs.title}; Request.parameters.q = 1; Request.headers.A = "b"',
                  responseScript: 'Outputs.status = Response.status; Outputs.n = Response.content.n + Response.request.method'}}""".formatted(id), "go.onClick > n.fetch", "n.out-status > json.a", "n.out-n > json.b");

        page.click(".go");

        expect(".end").hasText(outcome);
        expect(".seen").hasText("[" + status + ",\"1POST\",0]");
        assertThat(received.get(0).line()).isEqualTo("POST /api/" + id + "?q=1");
        assertThat(received.get(0).header("A")).isEqualTo("b");
        assertThat(received.get(0).body()).isEqualTo("{\"title\":\"T\"}");
    }
}
