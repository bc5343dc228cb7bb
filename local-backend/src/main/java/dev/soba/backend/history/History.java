package dev.soba.backend.history;

import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.threads.Daemons;
import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The runs of a backend. They are written in batches beside the work, and a reader sees all that were handed in before. */
public final class History implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(History.class);
    private static final int MOST_UNWRITTEN = 2000;
    private static final long PAUSE_IN_MILLISECONDS = 50;
    private static final long RETRY_IN_MILLISECONDS = 1000;

    private final HistoryStore store;
    private final Supplier<HistorySettings> settings;
    private final Clock clock;
    private final BlockingQueue<RunDetail> unwritten = new LinkedBlockingQueue<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final AtomicLong lastId = new AtomicLong();
    private final ScheduledThreadPoolExecutor writer = new ScheduledThreadPoolExecutor(1, Daemons.named("history"));
    private final AtomicBoolean planned = new AtomicBoolean();

    /** The latest state of the runs that are being written, or wait for the database to come back. */
    private final Map<Long, RunDetail> pending = new LinkedHashMap<>();

    public History(HistoryStore store, Supplier<HistorySettings> settings, Clock clock) {
        this.store = store;
        this.settings = settings;
        this.clock = clock;
        store.forEach(RunQuery.ALL, 1, newest -> lastId.set(newest.id()));
        Future<?> unused = writer.scheduleWithFixedDelay(this::prune, 0, 1, TimeUnit.HOURS);
    }

    public boolean isOn() {
        return settings.get().captures();
    }

    public long newId() {
        long now = RunSummary.idAt(clock.instant());
        return lastId.updateAndGet(last -> store.ownIdFrom(Math.max(last + 1, now)));
    }

    /** Where the writer falls behind, the run that hands in does the writing, which slows the runs down. */
    public void record(RunDetail run) {
        unwritten.add(run);
        if (unwritten.size() > MOST_UNWRITTEN) {
            flush();
        } else {
            flushAfter(PAUSE_IN_MILLISECONDS);
        }
    }

    private void flushAfter(long milliseconds) {
        if (planned.compareAndSet(false, true) && !writer.isShutdown()) {
            Future<?> unused = writer.schedule(
                    () -> {
                        planned.set(false);
                        flush();
                    },
                    milliseconds,
                    TimeUnit.MILLISECONDS);
        }
    }

    /** Calls the listener, on any thread, after runs have come or gone. Returns what ends that. */
    public Runnable listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    public List<RunSummary> list(RunQuery query, int limit) {
        flush();
        List<RunSummary> runs = new ArrayList<>();
        store.forEach(query, limit, runs::add);
        return runs;
    }

    public Optional<RunDetail> get(long id) {
        flush();
        return store.get(id);
    }

    public void delete(RunQuery query) {
        flush();
        store.delete(query);
        listeners.forEach(Runnable::run);
    }

    /** The figures of each workflow that has runs, by the component's name. */
    public Map<String, RunFigures> figures(RunQuery query) {
        return list(query, Integer.MAX_VALUE).stream()
                .collect(Collectors.groupingBy(
                        RunSummary::workflow,
                        TreeMap::new,
                        Collectors.collectingAndThen(Collectors.toList(), RunFigures::of)));
    }

    /** Applies the limits now, as after they were changed. */
    public synchronized void prune() {
        write();
    }

    private synchronized void flush() {
        List<RunDetail> batch = new ArrayList<>();
        unwritten.drainTo(batch);
        batch.forEach(run -> pending.put(run.summary().id(), run));
        if (!pending.isEmpty()) {
            write();
        }
    }

    /** A history that cannot be written must not stop the workflows. */
    private void write() {
        try {
            store.save(pending.values(), settings.get(), clock.instant());
        } catch (StoreFailure failure) {
            if (failure.isPassing() && pending.size() <= MOST_UNWRITTEN && !writer.isShutdown()) {
                flushAfter(RETRY_IN_MILLISECONDS);
                return;
            }
            LOG.warn("{} runs are missing from the history. {}", pending.size(), failure.getMessage());
        }
        pending.clear();
        listeners.forEach(Runnable::run);
    }

    @Override
    public synchronized void close() {
        writer.shutdownNow();
        flush();
        store.close();
    }
}
