package dev.soba.app.database;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.soba.core.json.Fields;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.java_websocket.client.WebSocketClient;
import org.java_websocket.handshake.ServerHandshake;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Listens to a backend's realtime channel as its admin, and connects again whenever the connection is lost. */
public final class ChangeFeed implements AutoCloseable {
    /** Subscribes to the records of every table. */
    public static final String RECORDS = "*";

    public static final String SCHEMA = "_schema";
    public static final String OUTBOX = "_outbox";

    private static final long SHORTEST_WAIT_MILLIS = 250;
    private static final long LONGEST_WAIT_MILLIS = 5000;
    private static final JsonMapper JSON = new JsonMapper();

    private final URI address;
    private final String adminKey;
    private final List<String> collections;
    private final Listener listener;
    private @Nullable WebSocketClient socket;
    private long waitMillis = SHORTEST_WAIT_MILLIS;
    private boolean closed;

    /** Is called on the socket's thread. */
    public interface Listener {
        /** The event is "create", "save", "delete", "reset", "schema" or "mail". */
        void changed(String event, JsonNode data);

        /** A subscription has taken effect. Whatever was read before may be out of date. */
        void subscribed();
    }

    private ChangeFeed(URI root, String adminKey, List<String> collections, Listener listener) {
        address = URI.create(root.resolve("/realtime").toString().replaceFirst("^http", "ws"));
        this.adminKey = adminKey;
        this.collections = List.copyOf(collections);
        this.listener = listener;
    }

    public static ChangeFeed open(URI root, String adminKey, List<String> collections, Listener listener) {
        ChangeFeed feed = new ChangeFeed(root, adminKey, collections, listener);
        feed.connect();
        return feed;
    }

    @Override
    public void close() {
        // Outside the lock: the socket holds its own while it reports that it closed.
        markClosed().ifPresent(WebSocketClient::close);
    }

    private synchronized Optional<WebSocketClient> markClosed() {
        closed = true;
        return Optional.ofNullable(socket);
    }

    private synchronized void connect() {
        if (!closed) {
            socket = new Connection();
            socket.setDaemon(true);
            socket.connect();
        }
    }

    private synchronized void connectLater() {
        CompletableFuture.delayedExecutor(waitMillis, TimeUnit.MILLISECONDS).execute(this::connect);
        waitMillis = Math.min(2 * waitMillis, LONGEST_WAIT_MILLIS);
    }

    /** Tells whether the connection is still wanted. */
    private synchronized boolean noteOpen() {
        waitMillis = SHORTEST_WAIT_MILLIS;
        return !closed;
    }

    private final class Connection extends WebSocketClient {
        Connection() {
            super(address, Map.of("X-Parse-Master-Key", adminKey));
        }

        @Override
        public void onOpen(ServerHandshake handshake) {
            if (noteOpen()) {
                collections.forEach(name -> send(Fields.EMPTY
                        .with("type", "subscribe")
                        .with("collection", name)
                        .toString()));
            } else {
                super.close();
            }
        }

        @Override
        public void onMessage(String text) {
            try {
                JsonNode message = JSON.readTree(text);
                if (message.path("type").asText().equals("subscribed")) {
                    listener.subscribed();
                } else if (message.has("event")) {
                    listener.changed(message.path("event").asText(), message.path("data"));
                }
            } catch (JsonProcessingException garbled) {
                onError(garbled);
            }
        }

        @Override
        public void onClose(int code, String reason, boolean remote) {
            connectLater();
        }

        @Override
        public void onError(Exception failure) {
            LoggerFactory.getLogger(ChangeFeed.class).debug("The realtime connection failed", failure);
        }
    }
}
