package dev.soba.backend.sqlite;

import dev.soba.backend.store.StoreFailure;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** The connections to one data folder: a lock, one writer and several readers, which never wait for the writer. */
final class Database implements AutoCloseable {
    static final String FILE = "data.db";
    private static final int READERS = 4;

    private final Deque<Connection> opened = new ArrayDeque<>();
    private final BlockingQueue<Connection> writer = new ArrayBlockingQueue<>(1, true);
    private final BlockingQueue<Connection> readers = new ArrayBlockingQueue<>(READERS);

    interface Work<T> {
        T run(Connection connection) throws SQLException;
    }

    private Database() {}

    static Database open(Path folder) throws IOException {
        Database database = new Database();
        try {
            database.lock(folder.resolve("lock"));
            database.connect(folder.resolve(FILE));
            return database;
        } catch (SQLException failure) {
            database.close();
            throw new IOException(
                    failure.getErrorCode() == SQLiteErrorCode.SQLITE_BUSY.code
                            ? "Another Soba is using the data in %s. Close it, or choose another data folder."
                                    .formatted(folder)
                            : "The data in %s cannot be opened: %s".formatted(folder, failure.getMessage()),
                    failure);
        }
    }

    /** A Java file lock would be lost when a second attempt from this process closed its file. SQLite's is not. */
    private void lock(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(0);
        config.setJournalMode(SQLiteConfig.JournalMode.OFF);
        execute(connection(file, config), "BEGIN EXCLUSIVE");
    }

    private void connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // In WAL mode this survives a killed process. A power cut may lose the last writes, but not the file.
        config.setSynchronous(SQLiteConfig.SynchronousMode.NORMAL);
        config.setGetGeneratedKeys(false);
        writer.add(connection(file, config));
        for (int count = 0; count < READERS; count++) {
            Connection reader = connection(file, config);
            execute(reader, "PRAGMA query_only = ON");
            readers.add(reader);
        }
    }

    private Connection connection(Path file, SQLiteConfig config) throws SQLException {
        // As a URI, a "?" in a folder's name is not taken for the start of options.
        Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
        opened.push(connection);
        return connection;
    }

    /** Runs queries that all see the same state. */
    <T> T read(Work<T> work) {
        return transaction(readers, "BEGIN", work);
    }

    <T> T write(Work<T> work) {
        return transaction(writer, "BEGIN IMMEDIATE", work);
    }

    private static <T> T transaction(BlockingQueue<Connection> pool, String begin, Work<T> work) {
        Connection connection = take(pool);
        try {
            execute(connection, begin);
            T result = work.run(connection);
            execute(connection, "COMMIT");
            return result;
        } catch (SQLException failure) {
            rollBack(connection, failure);
            throw new StoreFailure(failure);
        } catch (RuntimeException | Error failure) {
            rollBack(connection, failure);
            throw failure;
        } finally {
            pool.add(connection);
        }
    }

    private static Connection take(BlockingQueue<Connection> pool) {
        try {
            return pool.take();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new StoreFailure(interruption);
        }
    }

    private static void rollBack(Connection connection, Throwable reason) {
        try {
            execute(connection, "ROLLBACK");
        } catch (SQLException rolledBackAlready) {
            reason.addSuppressed(rolledBackAlready);
        }
    }

    private static void execute(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** Closes in reverse order, so that the lock goes last. */
    @Override
    public synchronized void close() {
        try {
            while (!opened.isEmpty()) {
                opened.pop().close();
            }
        } catch (SQLException failure) {
            throw new StoreFailure(failure);
        }
    }
}
