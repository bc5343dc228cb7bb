package dev.soba.backend.postgres;

import dev.soba.backend.sql.Rows;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Reaction;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The work that writes have caused. It is committed with them, and the server that removes a task starts it. */
final class Tasks {
    private static final Logger LOG = LoggerFactory.getLogger(Tasks.class);
    private static final int TASKS_AT_ONCE = 100;

    private final Seat seat;
    private final List<Reaction> reactions = new CopyOnWriteArrayList<>();

    Tasks(Seat seat) {
        this.seat = seat;
    }

    void add(Reaction reaction) {
        reactions.add(reaction);
    }

    void plan(Link link, List<Change> changes) {
        List<Reaction.Task> tasks = reactions.stream()
                .flatMap(reaction -> reaction.plan(changes).stream())
                .toList();
        if (!tasks.isEmpty()) {
            link.execute(new Sql("INSERT INTO tasks (origin, topic, detail) SELECT ")
                    .value(seat.holder())
                    .add(", * FROM unnest(")
                    .value(Link.array(tasks.stream().map(Reaction.Task::topic).toList()))
                    .add(", ")
                    .value(Link.array(
                            tasks.stream().map(task -> task.detail().toString()).toList()))
                    .add("); SELECT " + Follower.Topic.TASKS.notifying()));
        }
    }

    void startWaiting(Link link) {
        for (Reaction reaction : reactions) {
            List<Reaction.Task> taken;
            do {
                taken = take(link, reaction.topics());
                taken.forEach(task -> start(reaction, task));
            } while (taken.size() == TASKS_AT_ONCE);
        }
    }

    /** A server lets others have the first chance at its own tasks, so that its death just after a write loses none. */
    private List<Reaction.Task> take(Link link, Set<String> topics) {
        if (topics.isEmpty()) {
            return List.of();
        }
        return link.query(
                new Sql("WITH chosen AS MATERIALIZED (SELECT id FROM tasks WHERE topic = ANY (")
                        .value(Link.array(topics))
                        .add(") AND (origin <> ")
                        .value(seat.holder())
                        .add(" OR at < now() - interval '1 second' OR NOT EXISTS (" + Seat.TAKEN + " AND seat <> ")
                        .value(seat.number())
                        .add(")) ORDER BY id LIMIT " + TASKS_AT_ONCE + " FOR UPDATE SKIP LOCKED),")
                        .add(
                                " taken AS (DELETE FROM tasks WHERE id IN (SELECT id FROM chosen) RETURNING id, topic, detail)")
                        .add(" SELECT topic, detail FROM taken ORDER BY id"),
                row -> new Reaction.Task(link.text(row, 1), Rows.parse(row.getString(2))));
    }

    private static void start(Reaction reaction, Reaction.Task task) {
        try {
            reaction.start(task);
        } catch (RuntimeException failure) {
            LOG.error("The work that a write caused could not start", failure);
        }
    }

    static boolean claim(Link link, String occasion) {
        Sql sql = new Sql("INSERT INTO claims VALUES (").value(RecordTable.digest(occasion));
        return !link.query(sql.add(") ON CONFLICT DO NOTHING RETURNING 1"), row -> row.getInt(1))
                .isEmpty();
    }

    /** A task that is this old has a trigger that no server has any more. */
    static void prune(Link link) {
        link.execute("DELETE FROM tasks WHERE at < now() - interval '1 day';"
                + " DELETE FROM claims WHERE at < now() - interval '1 day'");
    }
}
