package dev.soba.backend.sqlite;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.SqlHistory;
import dev.soba.backend.sql.Statements;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The history in a file of its own, so that it never holds up the records, and backups do not carry it. */
public final class SqliteHistory extends SqlHistory {
    private static final int VERSION = 1;
    private static final List<String> LAYOUT = List.of(
            "CREATE TABLE runs (id INTEGER PRIMARY KEY, workflow TEXT, cause TEXT, status TEXT, duration INTEGER, error TEXT, bytes INTEGER)",
            "CREATE TABLE details (id INTEGER PRIMARY KEY, json TEXT)",
            "CREATE INDEX runs_by_workflow ON runs (workflow)",
            "CREATE INDEX runs_by_status ON runs (status)",
            "CREATE INDEX runs_by_both ON runs (workflow, status)",
            "CREATE TABLE totals (runs INTEGER, bytes INTEGER)",
            "INSERT INTO totals VALUES (0, 0)",
            "PRAGMA user_version = " + VERSION);

    private final Database database;

    private SqliteHistory(Database database) {
        this.database = database;
    }

    /** Marks the runs that were left running as interrupted. A failure has a message for people. */
    public static SqliteHistory open(Path folder) throws IOException {
        SqliteHistory history =
                new SqliteHistory(Database.open(folder.resolve("history.db"), folder.resolve("history.lock")));
        try {
            history.database.withWriter(SqliteHistory::prepare);
            return history;
        } catch (RefusedException | StoreFailure failure) {
            history.close();
            throw new IOException(
                    "The history in %s cannot be opened. %s Remove history.db to start without it."
                            .formatted(folder, failure.getMessage()),
                    failure);
        }
    }

    private static int prepare(Link link) {
        int version =
                link.query(new Sql("PRAGMA user_version"), row -> row.getInt(1)).get(0);
        if (version > VERSION) {
            throw Reason.INVALID_VALUE.because("A newer Soba wrote it.");
        }
        if (version == 0) {
            // With this, the file shrinks when runs are removed.
            link.execute("PRAGMA auto_vacuum = FULL");
            link.execute("VACUUM");
        }
        return Database.transaction(link, "BEGIN IMMEDIATE", () -> {
            if (version == 0) {
                LAYOUT.forEach(link::execute);
            }
            link.execute(INTERRUPT);
            return version;
        });
    }

    @Override
    protected <T> T read(Function<Statements, T> work) {
        return database.withReader(work::apply);
    }

    @Override
    protected void change(boolean freesSpace, Consumer<Statements> work) {
        database.withWriter(link -> {
            Database.transaction(link, "BEGIN IMMEDIATE", () -> {
                work.accept(link);
                return link;
            });
            if (freesSpace) {
                link.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
            return link;
        });
    }

    @Override
    public void close() {
        database.close();
    }
}
