package dev.soba.backend.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.TestJson;
import dev.soba.backend.schema.Table;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreContract;
import dev.soba.backend.store.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStoreTest extends StoreContract {
    @TempDir
    Path folder;

    @Override
    protected Store open() throws IOException {
        return SqliteStore.open(folder.resolve("data?#1"));
    }

    @Test
    void aFolderIsOpenedOnlyOnce() {
        assertThatThrownBy(this::open).isInstanceOf(IOException.class).hasMessageContaining("Another Soba is using");
        assertThatThrownBy(this::open).hasMessageContaining("Another Soba is using");
    }

    @Test
    void migratesFormatOne() throws Exception {
        run(
                "CREATE TABLE soba_columns (position INTEGER PRIMARY KEY, table_name TEXT, name TEXT, type TEXT)",
                """
                INSERT INTO soba_columns (table_name, name, type) VALUES ('Tasks', 'objectId', 'STRING'),
                    ('Tasks', 'createdAt', 'STRING'), ('Tasks', 'updatedAt', 'STRING'), ('Tasks', 'done', 'BOOLEAN'),
                    ('Tasks', 'acl', 'STRING')""",
                "CREATE TABLE data_Tasks (_sequence INTEGER PRIMARY KEY, objectId TEXT, createdAt TEXT, updatedAt TEXT, done INTEGER, acl TEXT)",
                "CREATE UNIQUE INDEX id_Tasks ON data_Tasks (objectId)",
                "INSERT INTO data_Tasks VALUES (1, 'a', 't', 't', 1, 'knee')",
                "PRAGMA user_version = 1");

        try (Store migrated = SqliteStore.open(folder)) {
            assertThat(migrated.<Optional<ObjectNode>>read(snapshot -> snapshot.get("Tasks", "a")))
                    .contains(
                            TestJson.object(
                                    "{objectId: 'a', createdAt: 't', updatedAt: 't', ACL: null, done: true, 'acl field': 'knee'}"));
        }
    }

    @Test
    void refusesANewerFormat() throws Exception {
        run("PRAGMA user_version = 99");

        assertThatThrownBy(() -> SqliteStore.open(folder)).hasMessageContaining("format version 99");
    }

    @Test
    void leavesADamagedFileAlone() throws Exception {
        Path file = Files.writeString(folder.resolve("data.db"), "not a database, but somebody's notes");

        assertThatThrownBy(() -> SqliteStore.open(folder)).hasMessageContaining("cannot be opened");
        assertThat(file).hasContent("not a database, but somebody's notes");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBulkWriteIsAllOrNothingAlsoBesideAViewer(boolean isViewed) throws Exception {
        SqliteStore.open(folder).close();
        try (Connection viewer = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data.db"));
                Statement statement = viewer.createStatement()) {
            if (isViewed) {
                statement.execute("PRAGMA user_version");
                statement.getResultSet().close();
            }
            try (Store bulk = SqliteStore.open(folder, Workload.BULK)) {
                assertThat(Files.exists(folder.resolve("data.db-wal"))).isEqualTo(isViewed);
                bulk.change(transaction -> transaction.define(Table.named("Kept")));
                assertThatThrownBy(() -> bulk.change(transaction -> {
                            transaction.define(Table.named("Lost"));
                            throw new CancellationException();
                        }))
                        .isInstanceOf(CancellationException.class);
            }
        }
        try (Store mixed = SqliteStore.open(folder)) {
            assertThat(mixed.read(Snapshot::schema).tables()).containsOnlyKeys("Kept");
            assertThat(folder.resolve("data.db-wal")).exists();
        }
    }

    private void run(String... commands) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("data.db"));
                Statement statement = connection.createStatement()) {
            for (String command : commands) {
                statement.execute(command);
            }
        }
    }
}
