package dev.soba.backend.postgres;

import dev.soba.backend.refusal.Reason;
import dev.soba.backend.sql.Sql;
import java.util.List;
import java.util.UUID;

/** A server's place among those of a database. It keeps it by showing up, and the ids of its runs end in its number. */
final class Seat {
    static final int COUNT = 100;

    /** The seats whose servers count as alive. */
    static final String TAKEN =
            "SELECT seat FROM servers WHERE holder IS NOT NULL AND seen > now() - interval '10 seconds'";

    private final String holder = UUID.randomUUID().toString();
    private volatile int number;

    Seat(Link link) {
        take(link);
    }

    /** Takes the one that has been free the longest. What still runs under its number has lost its server. */
    private void take(Link link) {
        List<Integer> free = link.query(
                new Sql("UPDATE servers SET seen = now(), holder = ")
                        .value(holder)
                        .add(
                                " WHERE seat = (SELECT seat FROM servers WHERE holder IS NULL OR seen < now() - interval '1 minute'")
                        .add(" ORDER BY seen, seat LIMIT 1 FOR UPDATE SKIP LOCKED) RETURNING seat"),
                row -> row.getInt(1));
        if (free.isEmpty()) {
            throw Reason.INVALID_REQUEST.because("It has the limit of %d servers already.".formatted(COUNT));
        }
        number = free.get(0);
        PostgresHistory.interruptRuns(link, "= " + number);
    }

    String holder() {
        return holder;
    }

    int number() {
        return number;
    }

    /** Also ends the runs of servers that are gone, once all have had the time to return after a restart. */
    void keep(Link link) {
        Sql showUp = new Sql("UPDATE servers SET seen = now() WHERE holder = ")
                .value(holder)
                .add(" RETURNING seat");
        if (link.query(showUp, row -> row.getInt(1)).isEmpty()) {
            take(link);
        }
        PostgresHistory.interruptRuns(
                link, "NOT IN (" + TAKEN + ") AND pg_postmaster_start_time() < now() - interval '10 seconds'");
    }

    void leave(Link link) {
        link.execute(new Sql("UPDATE servers SET holder = NULL WHERE holder = ").value(holder));
    }
}
