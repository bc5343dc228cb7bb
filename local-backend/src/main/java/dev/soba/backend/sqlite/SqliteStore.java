package dev.soba.backend.sqlite;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.Table;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.StoredSchema;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Transaction;
import dev.soba.backend.store.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sqlite.SQLiteJDBCLoader;

/** Keeps tables in a file that no other store can open meanwhile. */
public final class SqliteStore implements Store {
    private static final String FILE = "data.db";
    private static final String LOCK = "lock";

    private final Database database;
    private final List<Consumer<List<Change>>> listeners = new CopyOnWriteArrayList<>();
    /** The schema of the last commit. Only the thread that holds the writer sets it. */
    private volatile StoredSchema latest = StoredSchema.UNREAD;

    private SqliteStore(Database database) {
        this.database = database;
    }

    /** Opens or makes the store of a data folder. A failure has a message for people. */
    public static SqliteStore open(Path folder) throws IOException {
        return open(folder, Workload.MIXED);
    }

    public static SqliteStore open(Path folder, Workload workload) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return open(folder.resolve(FILE), folder.resolve(LOCK), workload);
    }

    /** Opens or makes a single file such as {@link #copyTo} writes. */
    public static SqliteStore openCopy(Path file) throws IOException {
        return open(file, file.resolveSibling(LOCK), Workload.BULK);
    }

    /** Whether a backend has kept data in the folder. */
    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /** Loads SQLite's library ahead of its first use. */
    public static void warmUp() {
        try {
            SQLiteJDBCLoader.initialize();
        } catch (Exception failure) {
            // Opening a store fails in the same way, and says why.
        }
    }

    /** Fails, with a message for people, while a store of any process has the data folder open. */
    public static void requireUnused(Path folder) throws IOException {
        Database.requireUnlocked(folder.resolve(LOCK));
    }

    private static SqliteStore open(Path file, Path lock, Workload workload) throws IOException {
        SqliteStore store = new SqliteStore(Database.open(file, lock, workload));
        try {
            store.latest = store.database.withWriter(link -> Database.transaction(link, "BEGIN IMMEDIATE", () -> {
                Migrations.apply(link);
                return StoredSchema.UNREAD.refreshed(link);
            }));
            return store;
        } catch (RefusedException | StoreFailure failure) {
            store.close();
            throw new IOException(
                    "The data in %s cannot be opened. %s".formatted(file.getParent(), failure.getMessage()), failure);
        }
    }

    @Override
    public <T> T read(Function<Snapshot, T> work) {
        return database.withReader(link -> Database.transaction(
                link, "BEGIN", () -> work.apply(new SqliteTransaction(link, latest.refreshed(link)))));
    }

    @Override
    public <T> T write(Function<Transaction, T> work) {
        return database.withWriter(link -> {
            SqliteTransaction transaction = new SqliteTransaction(link, latest);
            T result = Database.transaction(link, "BEGIN IMMEDIATE", () -> work.apply(transaction));
            latest = transaction.stored();
            report(transaction.changes());
            return result;
        });
    }

    private void report(List<Change> changes) {
        if (!changes.isEmpty()) {
            listeners.forEach(listener -> listener.accept(changes));
        }
    }

    @Override
    public void listen(Consumer<List<Change>> listener) {
        listeners.add(listener);
    }

    @Override
    public void copyTo(Path file) {
        database.withReader(link -> {
            link.execute(new Sql("VACUUM INTO ").value(file.toString()));
            return file;
        });
    }

    @Override
    public void restoreFrom(Path file) {
        checkAndMigrate(file);
        database.withWriter(link -> {
            Map<String, Table> touched = new LinkedHashMap<>(latest.schema().tables());
            link.restoreFrom(file);
            latest = StoredSchema.UNREAD.refreshed(link);
            touched.putAll(latest.schema().tables());
            report(Change.ofReplaced(touched.values()));
            return file;
        });
    }

    /** Refuses a copy that is damaged or too new, and brings an old one up to date. */
    public static void checkAndMigrate(Path file) {
        try (SqliteStore copy = open(file, file.resolveSibling(LOCK), Workload.MIXED)) {
            List<String> findings = copy.database.withReader(
                    link -> link.query(new Sql("PRAGMA quick_check"), row -> row.getString(1)));
            if (!findings.equals(List.of("ok"))) {
                throw Reason.INVALID_REQUEST.because("Its database is damaged: " + findings.get(0));
            }
        } catch (IOException unusable) {
            Throwable cause = Objects.requireNonNullElse(unusable.getCause(), unusable);
            throw Reason.INVALID_REQUEST.because("Its database cannot be opened. " + cause.getMessage());
        }
    }

    @Override
    public void close() {
        database.close();
    }
}
