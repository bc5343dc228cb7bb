package dev.soba.backend.workflow.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.refusal.RefusedException;
import dev.soba.backend.store.StoreFailure;
import dev.soba.backend.threads.Daemons;
import dev.soba.backend.workflow.script.ScriptSession;
import dev.soba.backend.workflow.services.Answer;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.LocalSource;
import dev.soba.backend.workflow.services.RunContext;
import dev.soba.backend.workflow.services.RunRecords;
import dev.soba.backend.workflow.services.Surroundings;
import dev.soba.core.engine.Host;
import dev.soba.core.engine.Run;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Project;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run with its mailbox. Whichever thread finds it free works through the mailbox, and then lets go. */
final class Execution implements Host, RunContext {
    private static final Logger LOG = LoggerFactory.getLogger(Execution.class);

    private final Runner runner;
    private final Deployment deployment;
    private final Launch launch;
    private final Journal journal;
    private final Run run;
    private final ScriptSession scripts;
    private final Usage usage = new Usage();
    private final Runner.Started handle;
    private final Queue<Runnable> mailbox = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean taken = new AtomicBoolean(true);
    private final AtomicReference<@Nullable Stop> stop = new AtomicReference<>();
    private final Map<String, RunRecords> records = new HashMap<>();
    private @Nullable Answer answered;
    private boolean isInHistory;

    Execution(Runner runner, Deployment deployment, Launch launch) {
        this.runner = runner;
        this.deployment = deployment;
        this.launch = launch;
        journal = new Journal(runner.history, launch, runner.surroundings.secrets());
        run = new Run(deployment.program(), this, journal.trace);
        scripts = new ScriptSession(runner.scripts, run);
        handle = new Runner.Started(journal.id(), new CompletableFuture<>(), new CompletableFuture<>());
    }

    Runner.Started handle() {
        return handle;
    }

    Usage usage() {
        return usage;
    }

    boolean usesScripts() {
        return scripts.isUsed();
    }

    void begin() {
        mailbox.add(() -> run.start(launch.component()));
        work();
    }

    /** Ends the run from any thread, also in the middle of a script. */
    void stop(Stop cause) {
        if (stop.compareAndSet(null, cause)) {
            Daemons.named("workflow-stop").newThread(scripts::stop).start();
            post(() -> {});
        }
    }

    /** Only a run that lasts is stored before its end, so that a crash shows. */
    synchronized void noteRunning() {
        if (journal.on && !isInHistory) {
            isInHistory = true;
            runner.history.record(journal.started());
        }
    }

    private void work() {
        int outer = runner.depth.get();
        runner.depth.set(launch.depth());
        try {
            do {
                usage.beginWork();
                compute();
                if (stop.get() != null || run.isFinished()) {
                    end();
                    return;
                }
                usage.endWork(run.isResting() && (answered != null || !launch.awaited()));
                taken.set(false);
            } while (!mailbox.isEmpty() && taken.compareAndSet(false, true));
        } finally {
            runner.depth.set(outer);
        }
    }

    private void compute() {
        try {
            while (stop.get() == null && !run.isFinished() && (run.isBusy() || !mailbox.isEmpty())) {
                Optional.ofNullable(mailbox.poll()).ifPresent(Runnable::run);
                // Each answer must be through before the next, unless a cycle never lets that happen.
                for (int frames = 0; frames < 100 && run.isBusy() && stop.get() == null; frames++) {
                    run.frame();
                }
            }
        } catch (OutOfMemoryError exhausted) {
            stop(Watchdog.outOfMemory());
        } catch (StackOverflowError tooDeep) {
            stop(Stop.failing(Answer.BROKEN, "The run's nodes or values are nested too deeply."));
        } catch (RuntimeException failure) {
            stop(Stop.failing(Answer.BROKEN, describe(failure)));
        }
    }

    private void end() {
        run.close();
        Optional<Stop> stopped = Optional.ofNullable(stop.get());
        Optional<Answer> failure = stopped.map(cause -> Answer.failure(cause.httpStatus(), cause.cause()))
                .or(() -> run.failure().map(cause -> Answer.failure(Answer.FAILED, journal.mask(cause.message()))));
        Answer answer = answered == null ? failure.orElseGet(this::unanswered) : answered;
        String error = failure.orElse(answer).error();
        RunSummary summary = journal.summary(
                stopped.map(Stop::status).orElse(error.isEmpty() ? RunStatus.SUCCESS : RunStatus.ERROR),
                usage.elapsed(),
                error);
        if (journal.on) {
            RunDetail detail = journal.ended(summary, answer, run.stepCount());
            synchronized (this) {
                isInHistory = true;
                runner.history.record(detail);
            }
        }
        if (stopped.isEmpty()) {
            scripts.close();
        } else {
            scripts.stop();
        }
        runner.ended(this, summary);
        handle.answer().complete(answer);
        handle.end().complete(summary);
    }

    private Answer unanswered() {
        return launch.awaited() && launch.kind() == TriggerKind.REQUEST
                ? Answer.failure(Answer.BROKEN, "The function ended without sending a Response.")
                : Answer.empty(200);
    }

    @Override
    public void post(Runnable action) {
        mailbox.add(action);
        if (taken.compareAndSet(false, true)) {
            runner.surroundings.workers().execute(this::work);
        }
    }

    @Override
    public Runnable after(Duration delay, Runnable action) {
        if (delay.isZero()) {
            post(action);
            return () -> {};
        }
        Future<?> timer = runner.timers.schedule(() -> post(action), delay.toNanos(), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }

    @Override
    public Clock clock() {
        return runner.surroundings.data().clock();
    }

    @Override
    public String describe(Throwable failure) {
        if (scripts.ranOutOfMemory(failure)) {
            stop(Watchdog.outOfMemory());
        }
        Stop stopped = stop.get();
        if (stopped != null) {
            return stopped.cause();
        }
        if (failure instanceof RefusedException || failure instanceof StoreFailure) {
            return String.valueOf(failure.getMessage());
        }
        return scripts.describe(failure).orElseGet(() -> {
            LOG.error("{} failed", launch.component(), failure);
            return "Something went wrong inside Soba. The backend's log has the cause.";
        });
    }

    @Override
    public <T> T service(Class<T> kind) {
        return kind.cast(kind.isInstance(scripts) ? scripts : this);
    }

    @Override
    public Surroundings surroundings() {
        return runner.surroundings;
    }

    @Override
    public Launch launch() {
        return launch;
    }

    @Override
    public Project project() {
        return deployment.project();
    }

    @Override
    public RunRecords records(String backend) {
        return records.computeIfAbsent(
                OutsideBackends.of(project()).resolve(backend),
                id -> new RunRecords(
                        id.equals(OutsideBackends.OWN)
                                ? new LocalSource(this)
                                : runner.surroundings.outside().apply(project(), id),
                        () -> OutsideBackends.schemaFor(project(), id),
                        run.models(),
                        this::post));
    }

    @Override
    public RunRecords running(String function, String backend) {
        boolean followsActive = backend.isEmpty() || backend.equals(OutsideBackends.ACTIVE);
        return followsActive && deployment.function(function).isPresent() ? ownRecords() : records(backend);
    }

    @Override
    public void answer(Answer answer) {
        if (answered == null && stop.get() == null) {
            answered = answer;
            // Most runs end right after this, and the caller should then find them in the history.
            post(() -> handle.answer().complete(answer));
        }
    }

    @Override
    public String hidden(String credential) {
        journal.hide(credential);
        return credential;
    }

    @Override
    public void log(String level, String node, String text) {
        journal.log(usage.elapsed(), level, node, text);
    }

    @Override
    public CompletableFuture<Answer> call(String function, JsonNode parameters) {
        ObjectNode input = JsonNodeFactory.instance
                .objectNode()
                .put(Launch.USER_ID, launch.userId().orElse(null))
                .set(Launch.PARAMETERS, parameters);
        return deployment
                .function(function)
                .map(entry -> runner.runLater(deployment, entry.launch(input, launch.depth() + 1, true))
                        .answer())
                .orElseGet(() -> CompletableFuture.completedFuture(
                        Answer.failure(Answer.FAILED, "There is no function “%s”.".formatted(function))));
    }
}
