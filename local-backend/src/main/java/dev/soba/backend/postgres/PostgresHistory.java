package dev.soba.backend.postgres;

import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunJson;
import dev.soba.backend.sql.SqlHistory;
import dev.soba.backend.sql.Statements;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The runs of all servers. Writing them never holds up the records. */
final class PostgresHistory extends SqlHistory {
    private final Pool pool;
    private final Seat seat;

    PostgresHistory(Pool pool, Seat seat) {
        this.pool = pool;
        this.seat = seat;
    }

    /** Ends the runs whose server's seat meets a condition. One that its server is writing is left to it. */
    static void interruptRuns(Link link, String seats) {
        link.execute(INTERRUPT + " AND id IN (SELECT id FROM runs WHERE status = 'running' AND id % " + Seat.COUNT + " "
                + seats + " FOR UPDATE SKIP LOCKED)");
    }

    /** Adds a run within the caller's transaction, and tells whether it then reads the same. */
    static boolean copy(Link link, RunDetail run) {
        add(link, List.of(run));
        return get(link, run.summary().id()).map(RunJson::write).equals(Optional.of(RunJson.write(run)));
    }

    static void lock(Link link) {
        link.execute("SELECT 1 FROM totals FOR UPDATE");
    }

    @Override
    public long ownIdFrom(long lowest) {
        return lowest + Math.floorMod(seat.number() - lowest, Seat.COUNT);
    }

    @Override
    protected <T> T read(Function<Statements, T> work) {
        return pool.read(work::apply);
    }

    @Override
    protected void change(boolean freesSpace, Consumer<Statements> work) {
        pool.change(link -> {
            lock(link);
            work.accept(link);
        });
    }

    /** The connections are the store's. */
    @Override
    public void close() {}
}
