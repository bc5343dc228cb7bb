package dev.soba.backend;

import dev.soba.backend.api.Api;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.backend.store.Store;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.BindException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;

/** A running backend: the data of one folder, served on loopback. */
public final class Backend implements AutoCloseable {
    public static final int DEFAULT_PORT = 8577;
    public static final int ANY_PORT = 0;

    private static final String LOOPBACK = "127.0.0.1";

    private final Store store;
    private final Javalin server;

    private record Health(String status, String backend, UUID id, long uptime) {}

    private Backend(Store store, Javalin server) {
        this.store = store;
        this.server = server;
    }

    /**
     * Opens or makes the data folder, and returns once requests are answered. That takes about a second.
     *
     * @throws BindException if the port cannot be had
     * @throws IOException with a message for people, if the folder is in use or cannot be opened
     */
    public static Backend start(Path dataFolder, int port) throws IOException {
        Path folder = dataFolder.toAbsolutePath().normalize();
        Store store = SqliteStore.open(folder, Clock.systemUTC());
        try {
            Javalin server = Javalin.create(config -> {
                config.startup.showJavalinBanner = false;
                config.startup.showOldJavalinVersionWarning = false;
                config.startup.startupWatcherEnabled = false;
                addHealth(config, folder);
                Api.addTo(config, store);
            });
            return new Backend(store, server.start(LOOPBACK, port));
        } catch (JavalinException failure) {
            store.close();
            BindException taken = new BindException(
                    "Port %d is taken by another program, or needs more rights. Choose another port.".formatted(port));
            taken.initCause(failure);
            throw taken;
        }
    }

    private static void addHealth(JavalinConfig config, Path folder) {
        String name = String.valueOf(folder.getFileName());
        UUID id = UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8));
        long started = System.nanoTime();
        config.routes.get(
                "/health",
                call -> call.json(new Health(
                        "ok",
                        name,
                        id,
                        Duration.ofNanos(System.nanoTime() - started).toSeconds())));
    }

    /** The root address, such as {@code http://127.0.0.1:8577}. */
    public URI address() {
        return URI.create("http://" + LOOPBACK + ":" + server.port());
    }

    @Override
    public void close() {
        server.stop();
        store.close();
    }
}
