package dev.soba.backend.sqlite;

import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteOpenMode;

/** The connections to one database file: one that writes, and several that read beside it. */
final class Database implements AutoCloseable {
    private static final int READERS = Math.max(8, 2 * Runtime.getRuntime().availableProcessors());
    private static final int CACHE_IN_KILOBYTES = 16_000;
    private static final int LARGEST_IDLE_LOG = 64 << 20;
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(5);

    private final Deque<Connection> opened = new ArrayDeque<>();
    private final Pool writer = new Pool();
    private final Pool readers = new Pool();
    private final int readerCount;
    private volatile boolean closed;

    /** Hands out the link that was returned last, as its caches are the warmest. */
    private final class Pool {
        private final Deque<Link> idle = new ConcurrentLinkedDeque<>();
        private final Semaphore available = new Semaphore(0);

        void add(Link link) {
            idle.push(link);
            available.release();
        }

        <T> T use(Function<Link, T> work) {
            available.acquireUninterruptibly();
            Link link = idle.pop();
            try {
                if (closed) {
                    throw new StoreFailure(new IllegalStateException("The backend has stopped."), false);
                }
                return work.apply(link);
            } finally {
                link.forgetCalls();
                add(link);
            }
        }

        void awaitIdle(int size) throws InterruptedException {
            if (available.tryAcquire(size, PATIENCE_AT_CLOSE.toMillis(), TimeUnit.MILLISECONDS)) {
                available.release(size);
            }
        }
    }

    private Database(int readerCount) {
        this.readerCount = readerCount;
    }

    /** Opens a file that no other database can open meanwhile. */
    static Database open(Path file, Path lock) throws IOException {
        return open(file, lock, Workload.MIXED);
    }

    static Database open(Path file, Path lock, Workload workload) throws IOException {
        Database database = new Database(workload == Workload.MIXED ? READERS : 1);
        try {
            database.lock(lock);
            database.connect(file, workload);
            return database;
        } catch (SQLException failure) {
            database.closeConnections();
            throw new IOException(
                    failure.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
                            ? inUse(lock)
                            : "The data in %s cannot be opened: %s".formatted(file.getParent(), failure.getMessage()),
                    failure);
        }
    }

    /** A lock file that is damaged is held by nobody. */
    static void requireUnlocked(Path lock) throws IOException {
        Database probe = new Database(0);
        try {
            probe.lock(lock);
        } catch (SQLException failure) {
            if (failure.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code) {
                throw new IOException(inUse(lock), failure);
            }
        } finally {
            probe.closeConnections();
        }
    }

    private static String inUse(Path lock) {
        return "Another Soba is using the data in %s. Close it, or choose another data folder."
                .formatted(lock.getParent());
    }

    /** A Java file lock would be lost when a second attempt from this process closed its file. SQLite's is not. */
    private void lock(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(0);
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        try (Statement statement = connection(file, config).createStatement()) {
            statement.execute("BEGIN EXCLUSIVE");
        }
    }

    private void connect(Path file, Workload workload) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalSizeLimit(LARGEST_IDLE_LOG);
        config.setCacheSize(-CACHE_IN_KILOBYTES);
        config.setGetGeneratedKeys(false);
        // One thread uses a connection at a time, so SQLite needs no lock of its own around each call.
        config.setOpenMode(SQLiteOpenMode.NOMUTEX);
        Connection writing = connection(file, config);
        try (Statement statement = writing.createStatement()) {
            if (workload == Workload.MIXED || !leaveLog(statement)) {
                statement.execute("PRAGMA journal_mode = WAL");
                // In WAL mode this survives a killed process. A power cut may lose the last writes, but not the file.
                statement.execute("PRAGMA synchronous = NORMAL");
            }
        }
        writer.add(link(writing));
        for (int count = 0; count < readerCount; count++) {
            readers.add(link(connection(file, config)));
        }
    }

    /**
     * With a rollback journal, a new page is written once and not twice. The log has to stay while another program,
     * such as a database viewer, has the file open.
     */
    private static boolean leaveLog(Statement statement) throws SQLException {
        try {
            statement.execute("PRAGMA journal_mode = DELETE");
            statement.execute("PRAGMA synchronous = EXTRA");
            return true;
        } catch (SQLException failure) {
            if (failure.getErrorCode() != SQLiteErrorCode.SQLITE_BUSY.code) {
                throw failure;
            }
            return false;
        }
    }

    private static Link link(Connection connection) throws SQLException {
        // Transactions are begun by hand. In auto-commit mode the driver would try one of its own after each statement.
        connection.unwrap(SQLiteConnection.class).getConnectionConfig().setAutoCommit(false);
        return new Link(connection);
    }

    private Connection connection(Path file, SQLiteConfig config) throws SQLException {
        // As a URI, a "?" in a folder's name is not taken for the start of options.
        Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        opened.push(connection);
        return connection;
    }

    <T> T withReader(Function<Link, T> work) {
        return readers.use(work);
    }

    <T> T withWriter(Function<Link, T> work) {
        return writer.use(work);
    }

    static <T> T transaction(Link link, String begin, Supplier<T> work) {
        link.execute(begin);
        try {
            T result = work.get();
            link.execute("COMMIT");
            return result;
        } catch (RuntimeException | Error failure) {
            try {
                link.execute("ROLLBACK");
            } catch (StoreFailure rolledBackAlready) {
                failure.addSuppressed(rolledBackAlready);
            }
            throw failure;
        }
    }

    /** Lets work in progress end first. */
    @Override
    public synchronized void close() {
        closed = true;
        try {
            writer.awaitIdle(1);
            readers.awaitIdle(readerCount);
        } catch (InterruptedException hurry) {
            Thread.currentThread().interrupt();
        }
        closeConnections();
    }

    /** In reverse order, so that the lock goes last. */
    private void closeConnections() {
        try {
            while (!opened.isEmpty()) {
                opened.pop().close();
            }
        } catch (SQLException failure) {
            throw new StoreFailure(failure, false);
        }
    }
}
