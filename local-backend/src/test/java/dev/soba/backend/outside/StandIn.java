package dev.soba.backend.outside;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;

/** A server on loopback that gives set replies, for services that cannot run here. Single quotes in them stand for double ones. */
public final class StandIn implements AutoCloseable {
    private final HttpServer server;
    private final Map<String, Function<Request, Answer>> routes = new ConcurrentHashMap<>();
    private final List<Request> requests = new CopyOnWriteArrayList<>();

    public record Request(String route, Map<String, List<String>> headers, String body) {
        public String header(String name) {
            return String.join(",", headers.getOrDefault(name, List.of()));
        }
    }

    /** The text of a redirect is its target. */
    public record Answer(int status, String text) {}

    public StandIn() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    /** PocketBase from 0.23 on, whose superuser is {@code ann@example.com:pass:word}. */
    public static StandIn pocketBase(Supplier<String> collections) throws IOException {
        String claims = "{\"exp\":%d}".formatted(Instant.now().getEpochSecond() + 3600);
        String token =
                "e30." + Base64.getUrlEncoder().encodeToString(claims.getBytes(StandardCharsets.UTF_8)) + ".c2ln";
        return new StandIn()
                .on("GET /api/health", "{'message':'API is healthy.','code':200}")
                .on(
                        "POST /api/collections/_superusers/auth-with-password",
                        request -> request.body().contains("\"pass:word\"")
                                ? new Answer(200, "{'token':'" + token + "'}")
                                : new Answer(400, "{'status':400,'message':'Failed to authenticate.'}"))
                .on(
                        "GET /api/collections",
                        request -> request.header("Authorization").equals(token)
                                ? new Answer(200, "{'totalPages':1,'items':[" + collections.get() + "]}")
                                : new Answer(
                                        401,
                                        "{'status':401,'message':'The request requires valid record authorization token.'}"));
    }

    public StandIn on(String route, String json) {
        return on(route, request -> new Answer(200, json));
    }

    public StandIn on(String route, Function<Request, Answer> reply) {
        routes.put(route, reply);
        return this;
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public List<Request> requests() {
        return List.copyOf(requests);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            Request request = new Request(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath(),
                    exchange.getRequestHeaders(),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
            requests.add(request);
            Answer answer = routes.getOrDefault(request.route(), any -> new Answer(404, "{}"))
                    .apply(request);
            if (answer.status() / 100 == 3) {
                exchange.getResponseHeaders().add("Location", answer.text());
            }
            byte[] body = answer.text().replace('\'', '"').getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().add("Connection", "close");
            exchange.sendResponseHeaders(answer.status(), body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
