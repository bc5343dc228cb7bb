package dev.soba.backend.sql;

import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.settings.HistorySettings;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The history in the tables {@code runs}, {@code details} and {@code totals}. */
public abstract class SqlHistory implements HistoryStore {
    /** Marks the running runs as interrupted. */
    protected static final String INTERRUPT =
            "UPDATE runs SET status = 'interrupted', error = 'The backend ended during the run.' WHERE status = 'running'";

    private static final String SUMMARY = "SELECT id, workflow, cause, status, duration, error FROM runs";
    private static final long BYTES_BESIDE_THE_DETAIL = 200;

    protected abstract <T> T read(Function<Statements, T> work);

    /** Runs the work in a transaction, and no other such work beside it. */
    protected abstract void change(boolean freesSpace, Consumer<Statements> work);

    @Override
    public void save(Collection<RunDetail> runs, HistorySettings limits, Instant now) {
        change(runs.isEmpty(), link -> {
            add(link, runs);
            remove(
                    link,
                    RunQuery.ALL.between(
                            0,
                            Math.max(
                                    oldestWithin(link, limits),
                                    RunSummary.idAt(now.minus(Duration.ofDays(limits.days()))))));
        });
    }

    /** Adds or replaces runs, within a transaction. */
    protected static void add(Statements link, Collection<RunDetail> runs) {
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
    }

    private static long insert(Statements link, RunDetail run) {
        RunSummary summary = run.summary();
        String json = RunJson.write(run).toString();
        long bytes = json.length() + summary.error().length() + BYTES_BESIDE_THE_DETAIL;
        link.execute(
                new Sql("INSERT INTO runs VALUES (")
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
                        .add(
                                ") ON CONFLICT (id) DO UPDATE SET (status, duration, error, bytes) = (excluded.status, excluded.duration, excluded.error, excluded.bytes)"));
        link.execute(new Sql("INSERT INTO details VALUES (")
                .value(summary.id())
                .add(", ")
                .value(json)
                .add(") ON CONFLICT (id) DO UPDATE SET json = excluded.json"));
        return bytes;
    }

    /** The lowest id that the limits on count and size leave room for. */
    private static long oldestWithin(Statements link, HistorySettings limits) {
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
        read(link -> {
            link.forEach(
                    where(new Sql(SUMMARY), query)
                            .add(" ORDER BY id DESC LIMIT 0 + ")
                            .value(limit),
                    row -> action.accept(summaryOf(link, row)));
            return query;
        });
    }

    @Override
    public Optional<RunDetail> get(long id) {
        return read(link -> get(link, id));
    }

    protected static Optional<RunDetail> get(Statements link, long id) {
        Sql sql = new Sql(SUMMARY.replace(" FROM", ", json FROM") + " JOIN details USING (id) WHERE id = ").value(id);
        return link.query(sql, row -> RunJson.read(summaryOf(link, row), Rows.parse(row.getString(7)))).stream()
                .findFirst();
    }

    private static RunSummary summaryOf(Statements link, ResultSet row) throws SQLException {
        return new RunSummary(
                row.getLong(1),
                link.text(row, 2),
                RunJson.withId(TriggerKind.class, row.getString(3)),
                RunJson.withId(RunStatus.class, row.getString(4)),
                Duration.ofNanos(row.getLong(5)),
                link.text(row, 6));
    }

    @Override
    public void delete(RunQuery query) {
        change(true, link -> remove(link, query));
    }

    private static void remove(Statements link, RunQuery query) {
        link.execute(where(
                        new Sql(
                                "UPDATE totals SET (runs, bytes) = (SELECT totals.runs - count(*), totals.bytes - coalesce(sum(runs.bytes), 0) FROM runs"),
                        query)
                .add(")"));
        link.execute(where(new Sql("DELETE FROM details WHERE id IN (SELECT id FROM runs"), query)
                .add(")"));
        link.execute(where(new Sql("DELETE FROM runs"), query));
    }

    private static Sql where(Sql sql, RunQuery query) {
        sql.add(" WHERE id >= ").value(query.from()).add(" AND id < ").value(query.before());
        query.workflow().ifPresent(workflow -> sql.add(" AND workflow = ").value(workflow));
        query.status().ifPresent(status -> sql.add(" AND status = ").value(RunJson.idOf(status)));
        return sql;
    }
}
