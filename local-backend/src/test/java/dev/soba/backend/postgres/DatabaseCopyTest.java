package dev.soba.backend.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.Backend;
import dev.soba.backend.PostgresServer;
import dev.soba.backend.ServerOptions;
import dev.soba.backend.TestClient;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.settings.BackendSettings;
import dev.soba.core.testing.Thorough;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Thorough
@Timeout(120)
class DatabaseCopyTest {
    private static final ServerOptions OPTIONS = ServerOptions.onPort(Backend.ANY_PORT);

    @TempDir
    Path scratch;

    private final byte[] content = new byte[2_500_000];
    private PostgresServer postgres;
    private String url;
    private Path local;
    private String file;
    private JsonNode notes;
    private Map<String, String> session;

    @BeforeEach
    void fillALocalBackend() throws Exception {
        postgres = new PostgresServer(scratch);
        url = postgres.create("shop");
        local = scratch.resolve("local");
        new Random(3).nextBytes(content);
        try (Backend backend = Backend.start(local, OPTIONS)) {
            TestClient admin = TestClient.admin(backend);
            TestClient ann = TestClient.user(backend, "ann");
            session = ann.headers();
            admin.post("/api/_Role", "{name: 'staff', users: ['%s']}", ann.userId())
                    .ok();
            admin.post(
                            "/api/Notes",
                            "{text: 'a\\u0000😀', n: 1e18, meta: {z: 1, a: [1e300]}, ACL: {'role:staff': {read: true}}}")
                    .ok();
            admin.post("/api/Notes", "{text: 'hidden', n: 0.1, ACL: {}}").ok();
            notes = ann.get("/api/Notes").ok();
            file = backend.data().uploads().save("a.bin", new ByteArrayInputStream(content));
            backend.data().settings().set(BackendSettings.DEFAULT.withOrigins(List.of("https://example.com")));
            backend.workflows()
                    .history()
                    .record(PostgresStoreTest.running(
                            backend.workflows().history().newId()));
        }
    }

    @AfterEach
    void stopPostgres() throws IOException {
        if (postgres != null) {
            postgres.close();
        }
    }

    private Backend serve(String folder) throws IOException {
        return Backend.start(scratch.resolve(folder), OPTIONS.withDatabase(Optional.of(url)));
    }

    @Test
    void allArrivesAndASecondCopyIsRefused() throws Exception {
        assertThat(DatabaseCopy.copy(local, url)).isEqualTo(new DatabaseCopy.Report(4, 5, 1, 1));
        assertThatThrownBy(() -> DatabaseCopy.copy(local, url)).hasMessageContaining("has records");

        try (Backend backend = serve("server")) {
            assertThat(new TestClient(backend.address(), session)
                            .get("/api/Notes")
                            .ok())
                    .isEqualTo(notes);
            assertThat(notes.path("results")).hasSize(1);
            assertThat(backend.data().settings().get().origins()).containsExactly("https://example.com");
            assertThat(backend.workflows().history().list(RunQuery.ALL, 5)).hasSize(1);
            assertThat(backend.data().uploads().find(file).bytes()).isEqualTo(content);
            HttpRequest part = HttpRequest.newBuilder(backend.address().resolve("/parse/files/app/" + file))
                    .header("Range", "bytes=1048000-2200000")
                    .build();
            assertThat(TestClient.HTTP
                            .send(part, HttpResponse.BodyHandlers.ofByteArray())
                            .body())
                    .isEqualTo(Arrays.copyOfRange(content, 1_048_000, 2_200_001));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            files          | new.content = 'other'   | the file
            soba_relations | new.target = 'other'    | the table “_Role”
            details        | new.json = '{}'         | the history
            """)
    void aCopyThatDiffersLeavesNothing(String table, String damage, String part) throws Exception {
        PostgresStore.open(url).close();
        postgres.run("shop", """
                create function damage() returns trigger language plpgsql as $$ begin %s; return new; end $$;
                create trigger damage before insert on soba.%s for each row execute function damage()""".formatted(damage, table));

        assertThatThrownBy(() -> DatabaseCopy.copy(local, url)).hasMessageContainingAll(part, "differed");
        assertThat(postgres.run("shop", "select definition, (select count(*) from soba.files) from soba.soba_schema"))
                .isEqualTo("{}|0");
    }

    @Test
    void ofServersThatStartAtOnceOneSeeds() throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(4);
        Callable<Optional<DatabaseCopy.Report>> seed = () -> DatabaseCopy.seed(local, url);
        List<DatabaseCopy.Report> reports = new ArrayList<>();
        for (Future<Optional<DatabaseCopy.Report>> outcome : threads.invokeAll(Collections.nCopies(4, seed))) {
            outcome.get().ifPresent(reports::add);
        }
        threads.shutdown();

        assertThat(reports).hasSize(1);
    }

    @Test
    void aBackupOfTheDatabaseRestoresThereAndInAFolder() throws Exception {
        DatabaseCopy.copy(local, url);
        try (Backend backend = serve("server");
                Backend fresh = Backend.start(scratch.resolve("fresh"), OPTIONS)) {
            Path backup = backend.data().backups().create().file();
            TestClient.admin(backend).delete("/api/_schema/Notes").ok();
            backend.data().uploads().delete(file);

            for (Backend target : List.of(backend, fresh)) {
                target.data().backups().restore(backup);
                assertThat(new TestClient(target.address(), session)
                                .get("/api/Notes")
                                .ok())
                        .isEqualTo(notes);
                assertThat(target.data().uploads().find(file).bytes()).isEqualTo(content);
            }
        }
    }
}
