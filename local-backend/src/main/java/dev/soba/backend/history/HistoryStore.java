package dev.soba.backend.history;

import dev.soba.backend.settings.HistorySettings;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps runs. Safe to use from many threads. */
public interface HistoryStore extends AutoCloseable {
    /** Adds or replaces runs, and then removes the oldest as far as the limits ask. */
    void save(Collection<RunDetail> runs, HistorySettings limits, Instant now);

    void forEach(RunQuery query, int limit, Consumer<RunSummary> action);

    Optional<RunDetail> get(long id);

    void delete(RunQuery query);

    /** The lowest id from this one on that no other server can give to a run. */
    default long ownIdFrom(long lowest) {
        return lowest;
    }

    @Override
    void close();
}
