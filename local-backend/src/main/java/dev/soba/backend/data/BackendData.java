package dev.soba.backend.data;

import dev.soba.backend.auth.Accounts;
import dev.soba.backend.auth.AdminKey;
import dev.soba.backend.backup.Backups;
import dev.soba.backend.files.Uploads;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.mail.Mailer;
import dev.soba.backend.mail.Outbox;
import dev.soba.backend.postgres.PostgresStore;
import dev.soba.backend.records.AppConfig;
import dev.soba.backend.records.Mode;
import dev.soba.backend.records.Records;
import dev.soba.backend.records.Tables;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.settings.Settings;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The data of a backend, with all that works on it. It needs no server. */
public final class BackendData implements AutoCloseable {
    private final Path folder;
    private final Storage storage;
    private final Store store;
    private final Clock clock;
    private final Mode mode;
    private final Settings settings;
    private final Records records;
    private final Accounts accounts;
    private final Mailer mailer;
    private final Uploads uploads;
    private final Backups backups;

    private BackendData(
            Path folder, Storage storage, Mode mode, Function<String, Optional<String>> secrets, Clock clock)
            throws IOException {
        this.folder = folder;
        this.storage = storage;
        store = storage.store();
        this.clock = clock;
        this.mode = mode;
        Settings kept = storage.settings();
        settings = kept;
        addSystemTables(store);
        records = new Records(store, mode, clock, Accounts.hooks(clock));
        accounts = new Accounts(store, records, clock);
        uploads = new Uploads(storage.files());
        backups = new Backups(folder.resolve("backups"), store, uploads, () -> addSystemTables(storage.store()), clock);
        mailer = new Mailer(() -> kept.get().mail(), secrets, new Outbox(store, clock));
    }

    /** Does the slow part of the first opening, for a caller that has a thread to spare. */
    public static void warmUp() {
        SqliteStore.warmUp();
    }

    /** Opens or makes a data folder for the admin's own work. A failure has a message for people. */
    public static BackendData open(Path folder) throws IOException {
        return open(folder, Workload.MIXED);
    }

    public static BackendData open(Path folder, Workload workload) throws IOException {
        return over(
                new Storage.InFolder(folder, SqliteStore.open(folder, workload)),
                folder,
                Mode.PROTOTYPING,
                name -> Optional.empty(),
                Clock.systemUTC());
    }

    public static BackendData open(Path folder, Mode mode, Function<String, Optional<String>> secrets, Clock clock)
            throws IOException {
        return over(new Storage.InFolder(folder, SqliteStore.open(folder)), folder, mode, secrets, clock);
    }

    /** Opens data that lies in PostgreSQL. The folder gets only the backups and the admin key. */
    public static BackendData openDatabase(
            String address, Path folder, Mode mode, Function<String, Optional<String>> secrets, Clock clock)
            throws IOException {
        return over(new Storage.InDatabase(folder, PostgresStore.open(address)), folder, mode, secrets, clock);
    }

    private static BackendData over(
            Storage storage, Path folder, Mode mode, Function<String, Optional<String>> secrets, Clock clock)
            throws IOException {
        try {
            return new BackendData(folder, storage, mode, secrets, clock);
        } catch (IOException | StoreFailure failure) {
            storage.store().close();
            throw new IOException(failure.getMessage(), failure);
        }
    }

    private static void addSystemTables(Store store) {
        store.change(
                transaction -> Stream.of(SystemTables.VISIBLE, Accounts.TABLES, List.of(AppConfig.TABLE, Outbox.TABLE))
                        .flatMap(List::stream)
                        .forEach(transaction::defineIfAbsent));
    }

    public Path folder() {
        return folder;
    }

    public Store store() {
        return store;
    }

    /** The caller closes it. */
    public HistoryStore openHistory() throws IOException {
        return storage.openHistory();
    }

    /** The key for a backend that is given none. It is made at first use. */
    public AdminKey adminKey() throws IOException {
        return storage.adminKey();
    }

    public Clock clock() {
        return clock;
    }

    public Mode mode() {
        return mode;
    }

    public Settings settings() {
        return settings;
    }

    public Tables tables() {
        return new Tables(store);
    }

    public Records records() {
        return records;
    }

    public Accounts accounts() {
        return accounts;
    }

    public AppConfig config() {
        return new AppConfig(store, clock);
    }

    public Mailer mailer() {
        return mailer;
    }

    public Outbox outbox() {
        return new Outbox(store, clock);
    }

    public Uploads uploads() {
        return uploads;
    }

    public Backups backups() {
        return backups;
    }

    @Override
    public void close() {
        mailer.close();
        store.close();
    }
}
