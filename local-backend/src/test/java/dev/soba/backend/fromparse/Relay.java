package dev.soba.backend.fromparse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.soba.backend.TestClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A server on loopback that notes each request, and passes it on to another unless a test answers it. */
public final class Relay implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Seen> seen = new CopyOnWriteArrayList<>();
    private volatile Meddler meddler = call -> false;

    record Seen(String method, String path, boolean hasMasterKey) {}

    /** Tells whether it has dealt with the request. */
    public interface Meddler {
        boolean takes(HttpExchange call) throws IOException;
    }

    /** One with nothing behind it. */
    Relay() throws IOException {
        this(Optional.empty());
    }

    public Relay(Optional<URI> behind) throws IOException {
        server.setExecutor(threads);
        server.createContext("/", call -> {
            seen.add(new Seen(
                    call.getRequestMethod(),
                    call.getRequestURI().getPath(),
                    call.getRequestHeaders().containsKey("X-Parse-Master-Key")));
            if (!meddler.takes(call)) {
                passOn(call, behind.orElseThrow());
            }
        });
        server.start();
    }

    private static void passOn(HttpExchange call, URI behind) throws IOException {
        HttpRequest.Builder request = HttpRequest.newBuilder(behind.resolve(call.getRequestURI()))
                .method(call.getRequestMethod(), HttpRequest.BodyPublishers.noBody());
        call.getRequestHeaders().forEach((name, values) -> {
            if (name.startsWith("X-")) {
                request.header(name, values.get(0));
            }
        });
        HttpResponse<byte[]> answer = TestClient.HTTP
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        answer(call, answer.statusCode(), answer.body());
    }

    static boolean answer(HttpExchange call, int status, String body) throws IOException {
        return answer(call, status, body.getBytes(StandardCharsets.UTF_8));
    }

    static boolean answer(HttpExchange call, int status, byte[] body) throws IOException {
        try (call) {
            call.getResponseHeaders().set("Connection", "close"); // Else each answer waits for a delayed ACK.
            call.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
            call.getResponseBody().write(body);
        }
        return true;
    }

    public void meddle(Meddler with) {
        meddler = with;
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    List<Seen> seen() {
        return seen;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }
}
