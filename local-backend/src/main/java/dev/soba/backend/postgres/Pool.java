package dev.soba.backend.postgres;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.soba.backend.store.StoreFailure;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Function;

/** The connections on which a server runs its transactions. None is ever repeated. */
final class Pool implements AutoCloseable {
    private static final int SIZE = 10;
    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(5);
    private static final Duration SPELL = Duration.ofMillis(250);
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);

    private static final String READING = "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY; ";

    /** A server that freezes or is cut off in a write must not keep its locks from the others. */
    private static final String WRITING =
            "SET LOCAL idle_in_transaction_session_timeout = '15s'; SET LOCAL lock_timeout = '30s'; ";

    private final HikariDataSource connections;

    /** Each transaction holds the read lock, so that closing can wait for all. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private volatile boolean down;

    Pool(DatabaseAddress address) {
        HikariConfig config = new HikariConfig();
        config.setPoolName("database");
        config.setDataSource(address.source());
        config.setAutoCommit(false);
        config.setTransactionIsolation("TRANSACTION_READ_COMMITTED");
        config.setMaximumPoolSize(SIZE);
        // With no connections to keep up, the pool is not in a long back-off when the database returns.
        config.setMinimumIdle(0);
        config.setInitializationFailTimeout(-1);
        config.setConnectionTimeout(SPELL.toMillis());
        config.setValidationTimeout(WAIT_FOR_CONNECTION.toMillis() / 2);
        // Only a plan for the given values looks a long list up by hash. Compiling a plan costs more than it saves.
        config.setConnectionInitSql("SET plan_cache_mode = force_custom_plan; SET jit = off");
        config.setIsolateInternalQueries(true);
        int loginTimeout = address.source().getLoginTimeout();
        connections = new HikariDataSource(config);
        // The pool has allowed a log-in no longer than a spell, which a distant database cannot keep to.
        address.source().setLoginTimeout(loginTimeout);
    }

    /** All statements of the work see one state. */
    <T> T read(Function<Link, T> work) {
        return transaction(READING, work);
    }

    /** Each statement of the work sees what was committed before it. */
    <T> T write(Function<Link, T> work) {
        return transaction(WRITING, work);
    }

    void change(Consumer<Link> work) {
        write(link -> {
            work.accept(link);
            return link;
        });
    }

    private <T> T transaction(String opening, Function<Link, T> work) {
        use.readLock().lock();
        // Closing a pooled connection rolls back what was not committed.
        try (Connection connection = borrow()) {
            connection.setNetworkTimeout(Runnable::run, (int) LONGEST_SILENCE.toMillis());
            T result = work.apply(new Link(connection, opening));
            commit(connection, opening.equals(WRITING));
            return result;
        } catch (SQLException failure) {
            throw Link.translated(failure);
        } finally {
            use.readLock().unlock();
        }
    }

    /** Waits in short spells, between which the database may turn out to be down. */
    private Connection borrow() {
        long end = System.nanoTime() + WAIT_FOR_CONNECTION.toNanos();
        while (true) {
            requireUp();
            try {
                return connections.getConnection();
            } catch (SQLException failure) {
                if (!(failure instanceof SQLTransientConnectionException) || System.nanoTime() - end > 0) {
                    throw Link.isLoss(failure) || connections.isClosed()
                            ? Link.unreachable(failure)
                            : Link.busy(failure);
                }
            }
        }
    }

    private static void commit(Connection connection, boolean writes) throws SQLException {
        try {
            connection.commit();
        } catch (SQLException failure) {
            if (writes && Link.isLoss(failure)) {
                throw StoreFailure.passing(
                        "The backend lost its database while saving, so the change may or may not be saved. Look before you try again.",
                        failure);
            }
            throw failure;
        }
    }

    void requireUp() {
        if (down) {
            throw Link.unreachable(null);
        }
    }

    /** While the database is known to be down, work fails without waiting for a connection. */
    void setDown(boolean value) {
        down = value;
    }

    /** When one connection has broken, the others are likely to be broken too. */
    void renew() {
        connections.getHikariPoolMXBean().softEvictConnections();
    }

    /** Lets work in progress end first. */
    @Override
    public void close() {
        try {
            if (use.writeLock().tryLock(PATIENCE_AT_CLOSE.toMillis(), TimeUnit.MILLISECONDS)) {
                use.writeLock().unlock();
            }
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
        connections.close();
    }
}
