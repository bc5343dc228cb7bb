package dev.soba.backend;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives a test class one running backend. Each test uses tables and users of its own. With {@code
 * -Dsoba.servedByPostgres=true}, the backend is on PostgreSQL, where all tests hold but those that look into the folder.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(120)
public abstract class ServedTest {
    protected final TestClock clock = new TestClock();
    protected Path folder;
    protected Backend backend;
    protected TestClient anyone;
    protected TestClient admin;
    private PostgresServer postgres;

    protected ServerOptions options() {
        return ServerOptions.onPort(Backend.ANY_PORT).withClock(clock);
    }

    @BeforeAll
    void startBackend(@TempDir Path data, @TempDir Path scratch) throws IOException, InterruptedException {
        folder = data;
        postgres = Boolean.getBoolean("soba.servedByPostgres") ? new PostgresServer(scratch) : null;
        backend = Backend.start(
                data,
                options().withDatabase(postgres == null ? Optional.empty() : Optional.of(postgres.create("served"))));
        anyone = TestClient.anonymous(backend);
        admin = TestClient.admin(backend);
    }

    @AfterAll
    void stopBackend() throws IOException {
        backend.close();
        if (postgres != null) {
            postgres.close();
        }
    }

    protected TestClient user(String name) {
        return TestClient.user(backend, name);
    }

    protected void define(String table, Object... values) {
        admin.post("/api/_schema", "{table: " + table + "}", values).ok();
    }

    protected static <T> T await(Supplier<Optional<T>> condition) throws InterruptedException {
        Optional<T> found = condition.get();
        for (; found.isEmpty(); found = condition.get()) {
            Thread.sleep(10);
        }
        return found.get();
    }
}
