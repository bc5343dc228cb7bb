package dev.soba.backend.postgres;

import dev.soba.backend.files.FolderFiles;
import dev.soba.backend.files.StoredFile;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.query.Filter;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.SystemTables;
import dev.soba.backend.settings.SettingsFile;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sqlite.SqliteHistory;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.backend.store.Copies;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Copies a data folder into a database that has no records. All of it is one transaction, which is committed only if
 * what it then reads equals the folder.
 */
public final class DatabaseCopy {
    private static final String COPIED = "copied";

    private final Path folder;
    private final PostgresTransaction target;
    private final Link link;

    /** What was copied and verified. The tables and records are those that callers can reach. */
    public record Report(int tables, long records, int files, int runs) {}

    private DatabaseCopy(Path folder, PostgresTransaction target) {
        this.folder = folder;
        this.target = target;
        link = target.link();
    }

    /** The folder's backend must be stopped. A failure has a message for people, and leaves the database as it was. */
    public static Report copy(Path folder, String url) throws IOException {
        return run(folder, url, DatabaseCopy::isEmpty)
                .orElseThrow(
                        () -> new IOException(
                                "The database has records or files already, so nothing was copied. Use an empty one, or add ?schema=NAME to its address."));
    }

    /** Copies unless the database has records, or was ever copied to. Of several servers that start at once, one does it. */
    public static Optional<Report> seed(Path folder, String url) throws IOException {
        return run(folder, url, copy -> SharedSettings.find(copy.link, COPIED).isEmpty() && copy.isEmpty());
    }

    private static Optional<Report> run(Path folder, String url, Predicate<DatabaseCopy> isWanted) throws IOException {
        if (!SqliteStore.isIn(folder)) {
            throw new IOException("There is no backend's data in %s.".formatted(folder));
        }
        try (PostgresStore store = PostgresStore.open(url)) {
            return store.inTurn(transaction -> Optional.of(new DatabaseCopy(folder, transaction))
                    .filter(isWanted)
                    .map(DatabaseCopy::copyAll));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        } catch (RefusedException | StoreFailure failure) {
            throw new IOException("The copy failed. " + failure.getMessage(), failure);
        }
    }

    private boolean isEmpty() {
        return target.schema().tables().keySet().stream()
                        .allMatch(
                                table -> target.first(table, Filter.EVERYTHING).isEmpty())
                && link.number(new Sql("SELECT count(*) FROM files")) == 0;
    }

    private Report copyAll() {
        // Reading a large table of the folder leaves the transaction idle for longer than a server's write may be.
        link.execute("SET LOCAL idle_in_transaction_session_timeout = '30min'");
        try (Store source = SqliteStore.open(folder)) {
            List<Long> counts = source.read(this::copyTables);
            List<StoredFile> files = new FolderFiles(folder).all();
            for (StoredFile file : files) {
                copyFile(file);
            }
            int runs = copyRuns();
            SettingsFile.writtenIn(folder).ifPresent(settings -> SharedSettings.save(link, settings));
            SharedSettings.agreeOn(link, COPIED, "yes");
            return new Report(
                    counts.size(), counts.stream().mapToLong(Long::longValue).sum(), files.size(), runs);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private List<Long> copyTables(Snapshot source) {
        Copies.copy(source, target);
        List<Long> counts = new ArrayList<>();
        for (String table : source.schema().tables().keySet()) {
            long count = source.count(table, Filter.EVERYTHING);
            // Without statistics, the first queries after the copy would be planned blindly.
            link.execute(new Sql("ANALYZE ").name(RecordTable.nameOf(table)));
            verify(
                    "the table “%s”".formatted(table),
                    count == target.count(table, Filter.EVERYTHING)
                            && Copies.digestOf(source, table).equals(Copies.digestOf(target, table)));
            if (!SystemTables.isHidden(table)) {
                counts.add(count);
            }
        }
        return counts;
    }

    private void copyFile(StoredFile file) throws IOException {
        PostgresFiles.insert(link, file);
        byte[] stored = link.query(
                        new Sql("SELECT sha256(content) FROM files WHERE key = ").value(file.key()),
                        row -> row.getBytes(1))
                .get(0);
        verify(
                "the file " + file.key(),
                Arrays.equals(stored, Copies.newDigest().digest(file.bytes())));
    }

    private int copyRuns() throws IOException {
        try (HistoryStore history = SqliteHistory.open(folder)) {
            List<Long> ids = new ArrayList<>();
            history.forEach(RunQuery.ALL, Integer.MAX_VALUE, run -> ids.add(run.id()));
            PostgresHistory.lock(link);
            for (long id : ids) {
                verify("the history", PostgresHistory.copy(link, history.get(id).orElseThrow()));
            }
            return ids.size();
        }
    }

    private static void verify(String part, boolean isEqual) {
        if (!isEqual) {
            throw Reason.INVALID_VALUE.because(
                    "In the database, %s differed from the original, so nothing was kept.".formatted(part));
        }
    }
}
