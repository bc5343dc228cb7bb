package dev.soba.app.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plays a service that cannot run here, or a failure that a real one cannot be made to have. */
final class StandIn implements AutoCloseable {
    /** A reply that is a cut connection. */
    static final Reply CUT = new Reply(0, "", Map.of());

    final List<Request> requests = new CopyOnWriteArrayList<>();

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    record Request(String method, URI address, Headers headers, String body) {
        String line() {
            return method + " " + address.getPath();
        }

        String header(String name) {
            return String.valueOf(headers.getFirst(name));
        }

        Map<String, String> query() {
            return formOf(Objects.requireNonNullElse(address.getRawQuery(), ""));
        }

        JsonNode json() {
            return parse(body);
        }
    }

    record Reply(int status, String body, Map<String, String> headers) {}

    StandIn(Function<Request, Reply> answer) throws IOException {
        server.createContext("/", exchange -> {
            try (exchange) {
                respond(exchange, answer);
            }
        });
        server.start();
    }

    private void respond(HttpExchange exchange, Function<Request, Reply> answer) throws IOException {
        Stream.of("Allow-Origin", "Allow-Methods", "Expose-Headers")
                .forEach(name -> exchange.getResponseHeaders().set("Access-Control-" + name, "*"));
        exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "*, authorization");
        // A browser sends a request again by itself if a connection that it has used before is cut.
        exchange.getResponseHeaders().set("Connection", "close");
        Request request = new Request(
                exchange.getRequestMethod(),
                exchange.getRequestURI(),
                exchange.getRequestHeaders(),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8));
        boolean isPreflight = request.method().equals("OPTIONS");
        if (!isPreflight) {
            requests.add(request);
        }
        Reply reply = isPreflight ? reply(200, "{}") : answer.apply(request);
        if (!reply.equals(CUT)) {
            reply.headers().forEach(exchange.getResponseHeaders()::set);
            exchange.sendResponseHeaders(reply.status(), 0);
            exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
        }
    }

    static Reply reply(int status, Object json) {
        return new Reply(status, (json instanceof JsonNode ? json : parse(json.toString())).toString(), Map.of());
    }

    /** Also reads JSON with single quotes and bare names. */
    static JsonNode parse(String text) {
        try {
            return new ObjectMapper()
                    .reader()
                    .withFeatures(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
                    .readTree(text);
        } catch (IOException mistake) {
            throw new UncheckedIOException(mistake);
        }
    }

    static Map<String, String> formOf(String text) {
        return Stream.of(text.split("&"))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], UTF_8)));
    }

    /** A token with these claims, and no signature. */
    static String token(String claims) {
        return "eyJ."
                + Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(parse(claims).toString().getBytes(UTF_8)) + ".x";
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<String> lines() {
        return requests.stream().map(Request::line).toList();
    }

    Request last() {
        return requests.get(requests.size() - 1);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
