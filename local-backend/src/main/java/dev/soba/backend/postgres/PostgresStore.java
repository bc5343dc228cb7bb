package dev.soba.backend.postgres;

import dev.soba.backend.files.FileStore;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.settings.Settings;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.StoredSchema;
import dev.soba.backend.sqlite.SqliteStore;
import dev.soba.backend.store.Change;
import dev.soba.backend.store.Copies;
import dev.soba.backend.store.Reaction;
import dev.soba.backend.store.Snapshot;
import dev.soba.backend.store.Store;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.store.Transaction;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps tables in a schema of a PostgreSQL database, which other servers may have open too. As in SQLite, reads go on
 * side by side and writes take turns, here across all servers. So no write is ever refused for another's sake and
 * repeated, and the commits have one order.
 */
public final class PostgresStore implements Store {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresStore.class);
    private static final long WAIT_FOR_TURN_IN_SECONDS = 30;

    private final Pool pool;
    private final SharedSettings settings;
    private final CommitLog log;
    private final Seat seat;
    private final Tasks tasks;
    private final Follower follower;

    /** Writers wait here and not in the database, which leaves the connections to the readers. */
    private final Lock turn = new ReentrantLock(true);

    /** Spares reading the schema anew, as long as a transaction finds the same revision. */
    private volatile StoredSchema known = StoredSchema.UNREAD;

    private PostgresStore(DatabaseAddress address, Pool pool) {
        this.pool = pool;
        pool.change(link -> Layout.prepare(link, address.schema()));
        settings = new SharedSettings(pool);
        pool.change(settings::refresh);
        log = pool.read(CommitLog::new);
        Seat own = pool.write(Seat::new);
        seat = own;
        tasks = new Tasks(own);
        follower = new Follower(
                address,
                pool,
                Map.of(
                        Follower.Topic.SETTINGS, settings::refresh,
                        Follower.Topic.COMMITS, log::catchUp,
                        Follower.Topic.TASKS, tasks::startWaiting,
                        Follower.Topic.UPKEEP,
                                link -> {
                                    own.keep(link);
                                    CommitLog.prune(link);
                                    Tasks.prune(link);
                                }));
        follower.start();
    }

    /** Opens or makes the store at a URL. A failure has a message for people, without the password. */
    public static PostgresStore open(String url) throws IOException {
        DatabaseAddress address = DatabaseAddress.of(url);
        // The pool would try for seconds, and then hide the cause.
        try {
            address.source().getConnection().close();
        } catch (SQLException failure) {
            throw new IOException(
                    "The database at %s cannot be reached. %s".formatted(address, adviceOn(failure)), failure);
        }
        Pool pool = new Pool(address);
        try {
            return new PostgresStore(address, pool);
        } catch (RefusedException | StoreFailure failure) {
            pool.close();
            String cause = failure.getCause() instanceof SQLException answer ? adviceOn(answer) : failure.getMessage();
            throw new IOException("The database at %s cannot be used. %s".formatted(address, cause), failure);
        }
    }

    private static String adviceOn(SQLException failure) {
        String answer = String.valueOf(failure.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceFirst("^(FATAL|ERROR): ", "");
        if (failure.getCause() instanceof UnknownHostException) {
            return "There is no such host.";
        }
        return switch (String.valueOf(failure.getSQLState())) {
            case "28P01" -> "The user name or the password is wrong.";
            case "3D000" -> "The server has no such database. Make it first, as with “createdb”.";
            case "42501", "3F000" ->
                "PostgreSQL says: %s. The user needs the right to create a schema, or has to own Soba's."
                        .formatted(answer);
            default -> answer;
        };
    }

    public FileStore files() {
        return new PostgresFiles(pool);
    }

    public HistoryStore history() {
        return new PostgresHistory(pool, seat);
    }

    public Settings settings() {
        return settings;
    }

    /** The admin key of all servers, which is the first that one of them offered. */
    public String adminKeyOr(String offer) {
        return pool.write(link -> SharedSettings.agreeOn(link, "admin key", offer));
    }

    @Override
    public <T> T read(Function<Snapshot, T> work) {
        return pool.read(link -> work.apply(begin(link)));
    }

    private PostgresTransaction begin(Link link) {
        StoredSchema stored = known.refreshed(link);
        known = stored;
        return new PostgresTransaction(link, stored);
    }

    @Override
    public <T> T write(Function<Transaction, T> work) {
        return inTurn(work::apply);
    }

    private record Commit<T>(long number, List<Change> changes, T result) {}

    <T> T inTurn(Function<PostgresTransaction, T> work) {
        awaitTurn();
        try {
            Commit<T> commit = pool.write(link -> {
                long number = CommitLog.takeTurn(link);
                PostgresTransaction transaction = begin(link);
                T result = work.apply(transaction);
                List<Change> changes = transaction.changes();
                if (!changes.isEmpty()) {
                    tasks.plan(link, changes);
                    CommitLog.append(link, number, changes);
                }
                return new Commit<>(number, changes, result);
            });
            if (!commit.changes().isEmpty()) {
                log.tellOwn(commit.number(), commit.changes(), pool);
            }
            return commit.result();
        } finally {
            turn.unlock();
        }
    }

    private void awaitTurn() {
        pool.requireUp();
        try {
            if (!turn.tryLock(WAIT_FOR_TURN_IN_SECONDS, TimeUnit.SECONDS)) {
                throw Link.busy(null);
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw Link.busy(stop);
        }
    }

    @Override
    public void listen(Consumer<List<Change>> listener) {
        log.listen(listener);
    }

    @Override
    public void react(Reaction reaction) {
        tasks.add(reaction);
    }

    @Override
    public boolean claim(String occasion) {
        return pool.write(link -> Tasks.claim(link, occasion));
    }

    @Override
    public boolean isReachable() {
        try {
            return pool.read(link -> link.number(new Sql("SELECT 1"))) == 1;
        } catch (StoreFailure failure) {
            return false;
        }
    }

    /** The copy is an SQLite file, so a backup can be restored on either kind of database. */
    @Override
    public void copyTo(Path file) {
        try (Store copy = SqliteStore.openCopy(file)) {
            read(snapshot -> copy.write(transaction -> {
                Copies.copy(snapshot, transaction);
                return file;
            }));
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public void restoreFrom(Path file) {
        SqliteStore.checkAndMigrate(file);
        try (Store copy = SqliteStore.openCopy(file)) {
            copy.read(snapshot -> write(transaction -> {
                transaction.schema().tables().keySet().stream()
                        .filter(name -> snapshot.schema().table(name).isEmpty())
                        .forEach(transaction::drop);
                Copies.copy(snapshot, transaction);
                return file;
            }));
        } catch (IOException failure) {
            throw StoreFailure.of(failure);
        }
    }

    @Override
    public void close() {
        follower.close();
        try {
            pool.change(seat::leave);
        } catch (StoreFailure failure) {
            LOG.debug("The other servers will notice by themselves that this one is gone.", failure);
        }
        pool.close();
    }
}
