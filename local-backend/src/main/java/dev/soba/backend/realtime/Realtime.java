package dev.soba.backend.realtime;

import dev.soba.backend.data.BackendData;
import dev.soba.backend.http.Reception;
import dev.soba.backend.query.Dialect;
import dev.soba.backend.records.View;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.store.Change;
import io.javalin.config.JavalinConfig;
import io.javalin.websocket.WsConfig;
import io.javalin.websocket.WsConnectContext;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Pushes committed changes to sockets. One thread does all the telling, which keeps the order of the commits. */
public final class Realtime implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Realtime.class);
    private static final Duration HEARTBEAT = Duration.ofSeconds(25);
    private static final int LARGEST_MESSAGE = 64 << 10;
    /** Beyond this many commits, writers wait for the telling to catch up. No single client can cause that. */
    private static final int LARGEST_BACKLOG = 1000;

    private final BackendData data;
    private final Reception reception;
    private final Map<String, Client> clients = new ConcurrentHashMap<>();
    private final Semaphore room = new Semaphore(LARGEST_BACKLOG);
    private final ScheduledExecutorService teller = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "realtime");
        thread.setDaemon(true);
        return thread;
    });
    private final ScheduledFuture<?> heartbeat;

    public Realtime(BackendData data, Reception reception) {
        this.data = data;
        this.reception = reception;
        data.store().listen(this::enqueue);
        heartbeat = teller.scheduleWithFixedDelay(
                this::keepAlive, HEARTBEAT.toSeconds(), HEARTBEAT.toSeconds(), TimeUnit.SECONDS);
    }

    public void addTo(JavalinConfig config) {
        config.jetty.modifyWebSocketServletFactory(factory -> {
            factory.setIdleTimeout(HEARTBEAT.multipliedBy(3));
            factory.setMaxTextMessageSize(LARGEST_MESSAGE);
        });
        config.routes.wsBeforeUpgrade(reception::callerOf);
        config.routes.ws("*", this::serve);
    }

    private void serve(WsConfig socket) {
        socket.onConnect(this::connect);
        socket.onMessage(call ->
                Optional.ofNullable(clients.get(call.sessionId())).ifPresent(client -> client.receive(call.message())));
        socket.onClose(call -> clients.remove(call.sessionId()));
        socket.onError(call -> clients.remove(call.sessionId()));
    }

    private void connect(WsConnectContext call) {
        View view = View.of(Dialect.PLAIN, reception.filesAddress(call.host()));
        Client client = new Client(new Outlet(call.session), data.records(), reception.callers(), view);
        client.logIn(given(call.header(Reception.ADMIN_KEY)), given(call.header(Reception.SESSION_TOKEN)));
        clients.put(call.sessionId(), client);
    }

    private static Optional<String> given(@Nullable String header) {
        return Optional.ofNullable(header).filter(text -> !text.isEmpty());
    }

    private void enqueue(List<Change> changes) {
        if (clients.isEmpty() || teller.isShutdown()) {
            return;
        }
        long time = data.clock().millis();
        room.acquireUninterruptibly();
        teller.execute(() -> {
            try {
                tell(changes, time);
            } finally {
                room.release();
            }
        });
    }

    private void tell(List<Change> changes, long time) {
        if (changes.stream().anyMatch(Realtime::changesRights)) {
            forEachClient(Client::refreshCaller);
        }
        for (Change change : changes) {
            Event event = new Event(change, time);
            forEachClient(client -> client.tell(event));
        }
    }

    private static boolean changesRights(Change change) {
        String table = change.table().name();
        return table.equals(SystemTables.ROLE)
                || (table.equals(SystemTables.SESSION) && change.kind() != Change.Kind.CREATE);
    }

    /** Also notices sessions that have expired. */
    private void keepAlive() {
        forEachClient(Client::refreshCaller);
        forEachClient(Client::ping);
    }

    private void forEachClient(Consumer<Client> action) {
        for (Client client : clients.values()) {
            try {
                action.accept(client);
            } catch (RuntimeException failure) {
                LOG.warn("A socket could not be served: {}", failure.toString());
            }
        }
    }

    @Override
    public void close() {
        heartbeat.cancel(false);
        clients.clear();
        teller.shutdown();
    }
}
