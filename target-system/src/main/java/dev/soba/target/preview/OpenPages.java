package dev.soba.target.preview;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The pages that follow a preview: their event streams, and the errors that each has reported. */
final class OpenPages {
    private final PreviewListener listener;
    private final Map<String, HttpExchange> streams = new HashMap<>();
    private final Map<String, List<ScriptError>> errorsByPage = new LinkedHashMap<>();
    private List<ScriptError> errors = List.of();
    private WireWatch watch = WireWatch.NONE;

    OpenPages(PreviewListener listener) {
        this.listener = listener;
    }

    /** Keeps the exchange open, without a thread. */
    synchronized void add(String page, HttpExchange stream, Supplier<Revision> current) throws IOException {
        stream.getResponseHeaders().set("Content-Type", "text/event-stream");
        stream.sendResponseHeaders(200, 0);
        HttpExchange earlier = streams.put(page, stream);
        if (earlier != null) {
            earlier.close();
        }
        announce(current.get());
        watch(watch);
    }

    synchronized void watch(WireWatch wanted) {
        watch = wanted;
        broadcast("event: watch\ndata: " + wanted.toJson() + "\n\n");
    }

    void report(WireWatch.Report wires) {
        listener.wiresReported(wires);
    }

    synchronized void announce(Revision revision) {
        broadcast("data: " + revision.number() + "\n\n");
    }

    /** Only a write shows that a page has gone. */
    synchronized void dropClosed() {
        broadcast(":\n\n");
    }

    synchronized void report(String page, List<ScriptError> reported) {
        if (streams.containsKey(page)) {
            errorsByPage.put(page, reported);
            publish();
        }
    }

    private void broadcast(String event) {
        streams.values().removeIf(stream -> !write(stream, event));
        errorsByPage.keySet().retainAll(streams.keySet());
        publish();
    }

    private static boolean write(HttpExchange stream, String event) {
        try {
            stream.getResponseBody().write(event.getBytes(UTF_8));
            stream.getResponseBody().flush();
            return true;
        } catch (IOException closed) {
            stream.close();
            return false;
        }
    }

    private void publish() {
        List<ScriptError> all =
                errorsByPage.values().stream().flatMap(List::stream).distinct().toList();
        if (!all.equals(errors)) {
            errors = all;
            listener.errorsChanged(all);
        }
    }
}
