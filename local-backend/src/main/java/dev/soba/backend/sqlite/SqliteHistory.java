package dev.soba.backend.sqlite;

import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The history in a file of its own, so that it never holds up the records, and backups do not carry it. */
public final class SqliteHistory implements HistoryStore {
    private static final int VERSION = 1;
    private static final String SUMMARY = "SELECT id, workflow, cause, status, duration, error FROM runs";
    private static final long BYTES_BESIDE_THE_DETAIL = 200;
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
            link.execute(
                    "UPDATE runs SET status = 'interrupted', error = 'The backend ended during the run.' WHERE status = 'running'");
            return version;
        });
    }

    @Override
    public void save(Collection<RunDetail> runs, HistorySettings limits, Instant now) {
        change(runs.isEmpty(), link -> {
            long count = 0;
            long bytes = 0;
            for (RunDetail run : runs) {
                List<Long> replaced = link.query(
                        new Sql("SELECT bytes FROM runs WHERE id = ")
                                .value(run.summary().id()),
                        row -> row.getLong(1));
                count += 1 - replaced.size();
                bytes += insert(link, run)
                        - replaced.stream().mapToLong(Long::longValue).sum();
            }
            link.execute(new Sql("UPDATE totals SET runs = runs + ")
                    .value(count)
                    .add(", bytes = bytes + ")
                    .value(bytes));
            remove(
                    link,
                    RunQuery.ALL.between(
                            0,
                            Math.max(
                                    oldestWithin(link, limits),
                                    RunSummary.idAt(now.minus(Duration.ofDays(limits.days()))))));
        });
    }

    private static long insert(Link link, RunDetail run) {
        RunSummary summary = run.summary();
        String json = RunJson.write(run).toString();
        long bytes = json.length() + summary.error().length() + BYTES_BESIDE_THE_DETAIL;
        link.execute(new Sql("REPLACE INTO runs VALUES (")
                .value(summary.id())
                .add(", ")
                .value(summary.workflow())
                .add(", ")
                .value(RunJson.idOf(summary.trigger()))
                .add(", ")
                .value(RunJson.idOf(summary.status()))
                .add(", ")
                .value(summary.duration().toNanos())
                .add(", ")
                .value(summary.error())
                .add(", ")
                .value(bytes)
                .add(")"));
        link.execute(new Sql("REPLACE INTO details VALUES (")
                .value(summary.id())
                .add(", ")
                .value(json)
                .add(")"));
        return bytes;
    }

    /** The lowest id that the limits on count and size leave room for. */
    private static long oldestWithin(Link link, HistorySettings limits) {
        long[] excess = link.query(new Sql("SELECT runs, bytes FROM totals"), row ->
                        new long[] {row.getLong(1) - limits.runs(), row.getLong(2) - limits.megabytes() * 1_000_000L})
                .get(0);
        long oldest = 0;
        while (excess[0] > 0 || excess[1] > 0) {
            List<long[]> page = link.query(
                    new Sql("SELECT id, bytes FROM runs WHERE id >= ")
                            .value(oldest)
                            .add(" ORDER BY id LIMIT 200"),
                    row -> new long[] {row.getLong(1), row.getLong(2)});
            if (page.isEmpty()) {
                break;
            }
            for (int index = 0; index < page.size() && (excess[0] > 0 || excess[1] > 0); index++) {
                oldest = page.get(index)[0] + 1;
                excess[0]--;
                excess[1] -= page.get(index)[1];
            }
        }
        return oldest;
    }

    @Override
    public void forEach(RunQuery query, int limit, Consumer<RunSummary> action) {
        database.withReader(link -> {
            link.forEach(
                    where(new Sql(SUMMARY), query)
                            .add(" ORDER BY id DESC LIMIT 0 + ")
                            .value(limit),
                    row -> action.accept(summaryOf(row)));
            return query;
        });
    }

    @Override
    public Optional<RunDetail> get(long id) {
        return database
                .withReader(link -> link.query(
                        new Sql(SUMMARY.replace(" FROM", ", json FROM") + " JOIN details USING (id) WHERE id = ")
                                .value(id),
                        row -> RunJson.read(summaryOf(row), SqlValues.parse(row.getString(7)))))
                .stream()
                .findFirst();
    }

    private static RunSummary summaryOf(ResultSet row) throws SQLException {
        return new RunSummary(
                row.getLong(1),
                row.getString(2),
                RunJson.withId(TriggerKind.class, row.getString(3)),
                RunJson.withId(RunStatus.class, row.getString(4)),
                Duration.ofNanos(row.getLong(5)),
                row.getString(6));
    }

    @Override
    public void delete(RunQuery query) {
        change(true, link -> remove(link, query));
    }

    private static void remove(Link link, RunQuery query) {
        link.execute(where(
                        new Sql(
                                "UPDATE totals SET (runs, bytes) = (SELECT totals.runs - count(*), totals.bytes - total(runs.bytes) FROM runs"),
                        query)
                .add(")"));
        link.execute(where(new Sql("DELETE FROM details WHERE id IN (SELECT id FROM runs"), query)
                .add(")"));
        link.execute(where(new Sql("DELETE FROM runs"), query));
    }

    private void change(boolean emptiesLog, Consumer<Link> work) {
        database.withWriter(link -> {
            Database.transaction(link, "BEGIN IMMEDIATE", () -> {
                work.accept(link);
                return link;
            });
            if (emptiesLog) {
                link.execute("PRAGMA wal_checkpoint(TRUNCATE)");
            }
            return link;
        });
    }

    private static Sql where(Sql sql, RunQuery query) {
        sql.add(" WHERE id >= ").value(query.from()).add(" AND id < ").value(query.before());
        query.workflow().ifPresent(workflow -> sql.add(" AND workflow = ").value(workflow));
        query.status().ifPresent(status -> sql.add(" AND status = ").value(RunJson.idOf(status)));
        return sql;
    }

    @Override
    public void close() {
        database.close();
    }
}
