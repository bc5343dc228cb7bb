package dev.soba.backend.data;

import dev.soba.backend.auth.AdminKey;
import dev.soba.backend.files.FileStore;
import dev.soba.backend.files.FolderFiles;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.postgres.PostgresStore;
import dev.soba.backend.settings.Settings;
import dev.soba.backend.settings.SettingsFile;
import dev.soba.backend.sqlite.SqliteHistory;
import dev.soba.backend.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a backend keeps what it has: in its data folder, or in a database that servers share. */
interface Storage {
    Store store();

    FileStore files();

    Settings settings() throws IOException;

    HistoryStore openHistory() throws IOException;

    /** The key that is made at first use. */
    AdminKey adminKey() throws IOException;

    /** All in one folder. */
    record InFolder(Path folder, Store store) implements Storage {
        @Override
        public FileStore files() {
            return new FolderFiles(folder);
        }

        @Override
        public Settings settings() throws IOException {
            return SettingsFile.in(folder);
        }

        @Override
        public HistoryStore openHistory() throws IOException {
            return SqliteHistory.open(folder);
        }

        @Override
        public AdminKey adminKey() throws IOException {
            return AdminKey.of(folder);
        }
    }

    /** All in PostgreSQL. The folder is how the admin gives settings, and learns the key. */
    record InDatabase(Path folder, PostgresStore store) implements Storage {
        @Override
        public FileStore files() {
            return store.files();
        }

        @Override
        public Settings settings() throws IOException {
            SettingsFile.writtenIn(folder).ifPresent(store.settings()::set);
            return store.settings();
        }

        @Override
        public HistoryStore openHistory() {
            return store.history();
        }

        @Override
        public AdminKey adminKey() throws IOException {
            AdminKey key = new AdminKey(store.adminKeyOr(AdminKey.random().text()));
            key.writeTo(Files.createDirectories(folder).resolve(AdminKey.SHARED_FILE));
            return key;
        }
    }
}
