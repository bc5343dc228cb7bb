package dev.soba.backend.store;

import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.schema.StoredValues;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Tables of records, safe to use from many threads. Records are objects with a member for each column but the
 * relations, in the form of {@link StoredValues}.
 *
 * <p>Work that breaks a rule throws {@link RefusedException}, and work that the database fails throws {@link
 * StoreFailure}.
 */
public interface Store extends AutoCloseable {
    /** Runs queries that all see the same state. */
    <T> T read(Function<Snapshot, T> work);

    /** Runs changes that are kept all or not at all. Once this returns, they survive the end of the process. */
    <T> T write(Function<Transaction, T> work);

    default void change(Consumer<Transaction> work) {
        write(transaction -> {
            work.accept(transaction);
            return transaction;
        });
    }

    /** Reports the changes of each write once, after its commit, and in the order of the commits. Must not block long. */
    void listen(Consumer<List<Change>> listener);

    /** Unlike a listener, which hears of a write on every server, a reaction follows it once in all. */
    default void react(Reaction reaction) {
        listen(changes -> reaction.plan(changes).forEach(reaction::start));
    }

    /** Whether this server is the first, of all that share the store, to ask for an occasion such as a schedule's tick. */
    default boolean claim(String occasion) {
        return true;
    }

    /** Whether the database answers now. Takes a few seconds at most. */
    default boolean isReachable() {
        return true;
    }

    /** Writes the present state into a new file, while other work goes on. */
    void copyTo(Path file);

    /** Replaces all tables with those of a copy, which may be altered on the way. */
    void restoreFrom(Path file);

    @Override
    void close();
}
