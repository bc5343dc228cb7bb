package dev.soba.backend;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.soba.backend.api.AdminRoutes;
import dev.soba.backend.api.RecordRoutes;
import dev.soba.backend.auth.AdminKey;
import dev.soba.backend.auth.Callers;
import dev.soba.backend.auth.MailLinks;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.http.Bodies;
import dev.soba.backend.http.Gate;
import dev.soba.backend.http.JsonErrors;
import dev.soba.backend.http.Reception;
import dev.soba.backend.metrics.Metrics;
import dev.soba.backend.parse.ParseRoutes;
import dev.soba.backend.realtime.Realtime;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.workflow.HistoryRoutes;
import dev.soba.backend.workflow.TriggerRoutes;
import dev.soba.backend.workflow.Workflows;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.jspecify.annotations.Nullable;

/** A running backend: the data of one folder or database, served over HTTP. */
public final class Backend implements AutoCloseable {
    public static final int DEFAULT_PORT = 8577;
    public static final int ANY_PORT = 0;

    private static final int LARGEST_HEADERS = 32 << 10;
    private static final int WAITING_CONNECTIONS = 1024;

    private final BackendData data;
    private final ServerOptions options;
    private final AdminKey adminKey;
    private final Realtime realtime;
    private final Workflows workflows;
    private final GracefulHandler graceful = new GracefulHandler();
    private final Javalin server;
    private volatile @Nullable Overridden overridden;

    /** Known before the server listens, as work that waits in a shared database may start then. */
    private volatile int port;

    /** Remembered, as every request asks, and new settings check themselves. */
    private record Overridden(BackendSettings stored, BackendSettings inForce) {}

    private Backend(Path folder, BackendData data, ServerOptions options) throws IOException {
        this.data = data;
        this.options = options;
        port = options.port();
        adminKey =
                options.adminKey().isPresent() ? new AdminKey(options.adminKey().get()) : data.adminKey();
        Reception reception =
                new Reception(new Callers(adminKey, data.accounts().sessions()), this::settings);
        workflows = new Workflows(
                data,
                data.openHistory(),
                () -> settings().history(),
                options.secrets(),
                () -> reception.filesAddress(address().getAuthority()),
                options.runTimeout());
        realtime = new Realtime(data, reception);
        server = Javalin.create(config -> configure(config, folder, reception));
    }

    /**
     * Opens or makes the data folder, and returns once requests are answered. That takes about a second.
     *
     * @throws BindException if the port cannot be had
     * @throws IOException with a message for people, if the folder is in use, or it or the database cannot be opened
     */
    public static Backend start(Path dataFolder, ServerOptions options) throws IOException {
        return start(dataFolder, options, backend -> {});
    }

    /** The same, with work that must be done before the first request. */
    public static Backend start(Path dataFolder, ServerOptions options, Consumer<Backend> prepare) throws IOException {
        Path folder = dataFolder.toAbsolutePath().normalize();
        BackendData data = options.database().isPresent()
                ? BackendData.openDatabase(
                        options.database().get(), folder, options.mode(), options.secrets(), options.clock())
                : BackendData.open(folder, options.mode(), options.secrets(), options.clock());
        Backend backend;
        try {
            backend = new Backend(folder, data, options);
        } catch (IOException | RuntimeException failure) {
            data.close();
            if (failure instanceof StoreFailure) {
                throw new IOException(failure.getMessage(), failure);
            }
            throw failure;
        }
        try {
            prepare.accept(backend);
            backend.port = backend.server.start().port();
            return backend;
        } catch (JavalinException failure) {
            backend.close();
            throw cannotListen(options, failure);
        } catch (RuntimeException failure) {
            backend.close();
            throw failure;
        }
    }

    private static BindException cannotListen(ServerOptions options, Exception cause) {
        BindException refusal = new BindException(
                options.host().equals(ServerOptions.LOOPBACK)
                        ? "Port %d is taken by another program, or needs more rights. Choose another port."
                                .formatted(options.port())
                        : "Port %d is taken by another program, or “%s” is not an address of this computer."
                                .formatted(options.port(), options.host()));
        refusal.initCause(cause);
        return refusal;
    }

    private void configure(JavalinConfig config, Path folder, Reception reception) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.startup.startupWatcherEnabled = false;
        config.http.prefer405over404 = true;
        config.jetty.modifyHttpConfiguration(http -> http.setRequestHeaderSize(LARGEST_HEADERS));
        config.jetty.addConnector((jetty, http) -> {
            ServerConnector connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
            connector.setHost(options.host());
            connector.setPort(options.port());
            connector.setAcceptQueueSize(WAITING_CONNECTIONS);
            return connector;
        });
        config.jetty.modifyServer(jetty -> jetty.setHandler(graceful));
        JsonErrors.addTo(config);
        new Gate(options.mode(), this::settings, options.host()).addTo(config.routes);
        addHealth(config.routes, folder);
        new Metrics(reception, workflows, options.published().map(Published::build)).addTo(config);
        options.published().ifPresent(published -> published.addTo(config));
        new AdminRoutes(data, reception).addTo(config.routes);
        new HistoryRoutes(workflows, reception).addTo(config.routes);
        new TriggerRoutes(workflows, reception).addTo(config.routes);
        new RecordRoutes(data.records(), reception).addTo(config.routes);
        new ParseRoutes(data, mailLinks(), reception).addTo(config.routes);
        realtime.addTo(config);
    }

    private void addHealth(RoutesConfig routes, Path folder) {
        String name = options.name().isEmpty() ? String.valueOf(folder.getFileName()) : options.name();
        String id = UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
        long started = System.nanoTime();
        routes.get("/health", call -> {
            boolean isWell = data.store().isReachable();
            ObjectNode health = Bodies.with("status", TextNode.valueOf(isWell ? "ok" : "no database"))
                    .put("backend", name)
                    .put("id", id)
                    .put("uptime", Duration.ofNanos(System.nanoTime() - started).toSeconds());
            options.published().ifPresent(published -> health.put("build", published.build()));
            Bodies.answer(call.status(isWell ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE), health);
        });
    }

    private MailLinks mailLinks() {
        MailLinks links = new MailLinks(
                data.store(),
                data.records(),
                data.mailer(),
                () -> settings().publicUrl().orElseGet(this::address),
                data.clock());
        links.verifyNewAddresses(() -> data.settings().get().verifiesEmails());
        return links;
    }

    private BackendSettings settings() {
        BackendSettings stored = data.settings().get();
        Overridden known = overridden;
        if (known == null || !known.stored().equals(stored)) {
            known = new Overridden(stored, options.overrides().apply(stored));
            overridden = known;
        }
        return known.inForce();
    }

    /** The root address, such as {@code http://127.0.0.1:8577}. */
    public URI address() {
        String host = options.host();
        boolean everywhere = host.equals("0.0.0.0") || host.equals("::");
        return URI.create("http://%s:%d"
                .formatted(everywhere ? ServerOptions.LOOPBACK : host.contains(":") ? "[" + host + "]" : host, port));
    }

    public String adminKey() {
        return adminKey.text();
    }

    public BackendData data() {
        return data;
    }

    public Workflows workflows() {
        return workflows;
    }

    /** Takes no more requests, and gives those and the runs that are under way some time to end. Close it afterwards. */
    public void drain(Duration patience) throws InterruptedException {
        long end = System.nanoTime() + patience.toNanos();
        workflows.stopSchedules();
        CompletableFuture<Void> requests = graceful.shutdown();
        BooleanSupplier isIdle = () -> requests.isDone() && workflows.activeRuns() == 0;
        while (!isIdle.getAsBoolean() && System.nanoTime() - end < 0) {
            Thread.sleep(20);
        }
    }

    /** Runs end first, so that their callers are told. */
    @Override
    public void close() {
        workflows.close();
        server.stop();
        realtime.close();
        data.close();
    }
}
