package dev.soba.backend.workflow.run;

import dev.soba.backend.history.History;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.threads.Daemons;
import dev.soba.backend.workflow.script.ScriptEngine;
import dev.soba.backend.workflow.services.Answer;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.Surroundings;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Runs workflows. A run has a thread only while it computes. */
public final class Runner implements AutoCloseable {
    static final int DEEPEST = 10;
    private static final int MOST_RUNS = 10_000;
    private static final int WORKERS = 32;
    private static final long WATCH_IN_MILLISECONDS = 50;

    final Surroundings surroundings;
    final History history;
    final ScriptEngine scripts = new ScriptEngine();
    final ScheduledThreadPoolExecutor timers = new ScheduledThreadPoolExecutor(1, Daemons.named("workflow-timers"));

    /** The depth of the run that a thread is working on, by which a write is traced to its cause. */
    final ThreadLocal<Integer> depth = ThreadLocal.withInitial(() -> -1);

    private final ThreadPoolExecutor workers = new ThreadPoolExecutor(
            WORKERS,
            WORKERS,
            10,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Daemons.named("workflow"),
            new ThreadPoolExecutor.DiscardPolicy());
    private final Set<Execution> live = ConcurrentHashMap.newKeySet();
    private final Map<RunStatus, LongAdder> ended = new ConcurrentHashMap<>();
    private final Watchdog watchdog;
    private final Consumer<RunSummary> onFailure;

    /** A run that has started. The answer comes with its Response, or else with its end. */
    public record Started(long id, CompletableFuture<Answer> answer, CompletableFuture<RunSummary> end) {}

    public Runner(
            Function<Executor, Surroundings> surroundings,
            History history,
            Duration timeout,
            Consumer<RunSummary> onFailure) {
        this.surroundings = surroundings.apply(workers);
        this.history = history;
        this.onFailure = onFailure;
        watchdog = new Watchdog(timeout);
        workers.allowCoreThreadTimeOut(true);
        timers.setRemoveOnCancelPolicy(true);
        timers.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
        Future<?> unused = timers.scheduleWithFixedDelay(
                () -> watchdog.inspect(live, scripts.isWarm()),
                WATCH_IN_MILLISECONDS,
                WATCH_IN_MILLISECONDS,
                TimeUnit.MILLISECONDS);
    }

    public Map<RunStatus, Long> endedRuns() {
        return ended.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, runs -> runs.getValue().sum()));
    }

    public int activeRuns() {
        return live.size();
    }

    public void warmUpScripts() {
        scripts.warmUp();
    }

    /** How deep a run is that the present thread causes now. */
    public int nextDepth() {
        return depth.get() + 1;
    }

    /** Begins on the calling thread, so that a run that never waits has ended when this returns. */
    public Started run(Deployment deployment, Launch launch) {
        return start(deployment, launch, Runnable::run);
    }

    public Started runLater(Deployment deployment, Launch launch) {
        return start(deployment, launch, workers);
    }

    private Started start(Deployment deployment, Launch launch, Executor first) {
        Execution execution = new Execution(this, deployment, launch);
        live.add(execution);
        if (live.size() > MOST_RUNS) {
            execution.stop(Stop.failing(
                    Answer.UNAVAILABLE, "More than the limit of %d runs are under way.".formatted(MOST_RUNS)));
        } else if (launch.depth() >= DEEPEST) {
            execution.stop(Stop.failing(
                    Answer.BROKEN,
                    "Workflows have started each other more than the limit of %d levels deep. Check whether this one starts itself."
                            .formatted(DEEPEST)));
        }
        first.execute(execution::begin);
        return execution.handle();
    }

    void ended(Execution execution, RunSummary summary) {
        live.remove(execution);
        ended.computeIfAbsent(summary.status(), status -> new LongAdder()).increment();
        if (summary.status() == RunStatus.ERROR) {
            onFailure.accept(summary);
        }
    }

    /** Ends the runs that are under way as interrupted. */
    @Override
    public void close() {
        timers.shutdownNow();
        List<Execution> running = List.copyOf(live);
        running.forEach(execution -> execution.stop(
                new Stop(RunStatus.INTERRUPTED, Answer.UNAVAILABLE, "The backend was stopped during the run.")));
        CompletableFuture.allOf(running.stream()
                        .map(execution -> execution.handle().end())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, 3, TimeUnit.SECONDS)
                .join();
        workers.shutdownNow();
        scripts.close();
    }
}
