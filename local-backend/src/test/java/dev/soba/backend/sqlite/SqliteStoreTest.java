package dev.soba.backend.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreContract;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
    @TempDir
    Path temp;

    @Override
    protected Store open(Clock clock) throws IOException {
        return SqliteStore.open(folder(), clock);
    }

    private Path folder() {
        return temp.resolve("my data #1 100%");
    }

    @Test
    void aFolderOpensOnlyOnce() {
        assertThatIOException()
                .isThrownBy(() -> open(Clock.systemUTC()))
                .withMessageContaining("Another Soba is using");
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        closeStore();
        try (Database database = Database.open(folder())) {
            database.write(new Sql("PRAGMA user_version = 99")::execute);
        }

        assertThatIOException().isThrownBy(() -> open(Clock.systemUTC())).withMessageContaining("format version 99");
    }

    @Test
    void aDamagedFileIsLeftAsItIs() throws IOException {
        closeStore();
        Path file = Files.writeString(folder().resolve(Database.FILE), "These are somebody's notes.");

        assertThatIOException().isThrownBy(() -> open(Clock.systemUTC())).withMessageContaining("not a database");
        assertThat(file).hasContent("These are somebody's notes.");
    }
}
