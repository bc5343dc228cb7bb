package dev.soba.backend;

import dev.soba.backend.http.Gate;
import dev.soba.backend.records.Mode;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.backend.workflow.Workflows;
import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * How a backend is served.
 *
 * @param port 0 for any free one
 * @param name what {@code /health} calls it; empty for the name of the data folder
 * @param adminKey empty for the key in the data folder
 * @param overrides changes to the stored settings that last for this run
 * @param secrets finds a secret by its name
 * @param database the address of a PostgreSQL database; empty for SQLite in the data folder
 */
public record ServerOptions(
        String host,
        int port,
        String name,
        Mode mode,
        Optional<String> adminKey,
        UnaryOperator<BackendSettings> overrides,
        Function<String, Optional<String>> secrets,
        Clock clock,
        Duration runTimeout,
        Optional<String> database,
        Optional<Published> published) {
    public static final String LOOPBACK = "127.0.0.1";

    /** On loopback, for prototyping. */
    public static ServerOptions onPort(int port) {
        return new ServerOptions(
                LOOPBACK,
                port,
                "",
                Mode.PROTOTYPING,
                Optional.empty(),
                UnaryOperator.identity(),
                secret -> Optional.empty(),
                Clock.systemUTC(),
                Workflows.DEFAULT_TIMEOUT,
                Optional.empty(),
                Optional.empty());
    }

    /** Whether other machines can reach a backend that is open for prototyping. */
    public boolean isExposed() {
        return mode == Mode.PROTOTYPING && !Gate.isLoopback(host);
    }

    public ServerOptions withHost(String value) {
        return new ServerOptions(
                value, port, name, mode, adminKey, overrides, secrets, clock, runTimeout, database, published);
    }

    public ServerOptions withName(String value) {
        return new ServerOptions(
                host, port, value, mode, adminKey, overrides, secrets, clock, runTimeout, database, published);
    }

    public ServerOptions withMode(Mode value) {
        return new ServerOptions(
                host, port, name, value, adminKey, overrides, secrets, clock, runTimeout, database, published);
    }

    public ServerOptions withAdminKey(Optional<String> value) {
        return new ServerOptions(
                host, port, name, mode, value, overrides, secrets, clock, runTimeout, database, published);
    }

    public ServerOptions withOverrides(UnaryOperator<BackendSettings> value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, value, secrets, clock, runTimeout, database, published);
    }

    public ServerOptions withSecrets(Function<String, Optional<String>> value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, overrides, value, clock, runTimeout, database, published);
    }

    public ServerOptions withClock(Clock value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, overrides, secrets, value, runTimeout, database, published);
    }

    public ServerOptions withRunTimeout(Duration value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, overrides, secrets, clock, value, database, published);
    }

    public ServerOptions withDatabase(Optional<String> value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, overrides, secrets, clock, runTimeout, value, published);
    }

    public ServerOptions withPublished(Published value) {
        return new ServerOptions(
                host, port, name, mode, adminKey, overrides, secrets, clock, runTimeout, database, Optional.of(value));
    }
}
