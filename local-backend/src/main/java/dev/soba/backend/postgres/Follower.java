package dev.soba.backend.postgres;

import dev.soba.backend.sql.Sql;
import dev.soba.backend.threads.Daemons;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a server in step with the others, on a connection and a thread of its own. A notification only says that there
 * is something to look at. Each chore also runs once a second, so one that gets lost costs no more than that.
 */
final class Follower implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Follower.class);
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(5);

    private final DatabaseAddress address;
    private final Pool pool;
    private final Map<Topic, Consumer<Link>> chores;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final Thread thread = Daemons.named("database").newThread(this::run);
    private boolean isLost;

    /** What a server can be told to look at. Nobody tells of upkeep. */
    enum Topic {
        SETTINGS,
        COMMITS,
        TASKS,
        UPKEEP;

        /** An expression that tells all servers, once the transaction is committed. */
        String notifying() {
            return "pg_notify(current_schema(), '" + name() + "')";
        }
    }

    Follower(DatabaseAddress address, Pool pool, Map<Topic, Consumer<Link>> chores) {
        this.address = address;
        this.pool = pool;
        this.chores = new EnumMap<>(chores);
    }

    void start() {
        thread.start();
    }

    private void run() {
        try {
            do {
                connectAndFollow();
            } while (!stop.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }

    private void connectAndFollow() {
        boolean connected = false;
        try (Connection connection = address.source().getConnection()) {
            connected = true;
            connection.setNetworkTimeout(Runnable::run, (int) LONGEST_SILENCE.toMillis());
            connection.setTransactionIsolation(Connection.TRANSACTION_READ_COMMITTED);
            connection.setClientInfo("ApplicationName", address.source().getApplicationName() + " listener");
            pool.setDown(false);
            follow(new Link(connection, ""), connection.unwrap(PGConnection.class));
        } catch (SQLException | RuntimeException failure) {
            if (!isLost) {
                LOG.warn(
                        "Lost touch with the database at {}, and trying again. {}",
                        address,
                        (failure.getCause() instanceof SQLException cause ? cause : failure).getMessage());
                pool.renew();
            }
            isLost = true;
            pool.setDown(!connected && failure instanceof SQLException refusal && Link.isLoss(refusal));
        }
    }

    private void follow(Link link, PGConnection notifications) throws SQLException {
        link.execute(new Sql("LISTEN ").name(address.schema()));
        long nextRound = System.nanoTime();
        Set<Topic> due = EnumSet.noneOf(Topic.class);
        while (stop.getCount() > 0) {
            if (System.nanoTime() - nextRound >= 0) {
                nextRound = System.nanoTime() + ROUND.toNanos();
                due.addAll(chores.keySet());
            }
            chores.forEach((topic, chore) -> {
                if (due.remove(topic)) {
                    chore.accept(link);
                }
            });
            if (isLost) {
                isLost = false;
                LOG.warn("The database at {} answers again.", address);
            }
            for (PGNotification notification : notifications.getNotifications((int) PAUSE.toMillis())) {
                chores.keySet().stream()
                        .filter(topic -> topic.name().equals(notification.getParameter()))
                        .forEach(due::add);
            }
        }
    }

    @Override
    public void close() {
        stop.countDown();
        try {
            thread.join(LONGEST_SILENCE.toMillis());
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
    }
}
