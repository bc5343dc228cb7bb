package dev.soba.backend.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.soba.backend.data.BackendData;
import dev.soba.backend.history.History;
import dev.soba.backend.history.HistoryStore;
import dev.soba.backend.history.RunDetail;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.TriggerKind;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.settings.HistorySettings;
import dev.soba.backend.threads.Daemons;
import dev.soba.backend.workflow.outside.Adapters;
import dev.soba.backend.workflow.run.Deployment;
import dev.soba.backend.workflow.run.Deployment.Entry;
import dev.soba.backend.workflow.run.Runner;
import dev.soba.backend.workflow.services.Launch;
import dev.soba.backend.workflow.services.Secrets;
import dev.soba.backend.workflow.services.Surroundings;
import dev.soba.backend.workflow.services.Web;
import dev.soba.core.catalogue.ProjectPorts;
import dev.soba.core.engine.NodePlan;
import dev.soba.core.outside.OutsideBackends;
import dev.soba.core.project.Component;
import java.net.http.HttpClient;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The workflows that a backend runs, with their history. Safe to use from any thread. */
public final class Workflows implements AutoCloseable {
    public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);
    private static final long TICK_IN_MILLISECONDS = 100;

    private final BackendData data;
    private final History history;
    private final Secrets secrets;
    private final Adapters adapters;
    private final Runner runner;
    private final Schedules schedules;
    private final ChangeTriggers changeTriggers;

    /** Claiming a tick may wait for the database, which must not hold up the timers of runs. */
    private final ScheduledExecutorService ticker =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("schedules"));

    private volatile Optional<Deployment> deployment = Optional.empty();

    public Workflows(
            BackendData data,
            HistoryStore store,
            Supplier<HistorySettings> settings,
            Function<String, Optional<String>> secretSource,
            Supplier<String> filesAddress,
            Duration timeout) {
        this.data = data;

        History runs = new History(store, settings, data.clock());
        Secrets known = new Secrets(secretSource);
        Web web = new Web(HttpClient.Redirect.NORMAL);
        Adapters outside = new Adapters(known);
        adapters = outside;
        history = runs;
        secrets = known;
        runner = new Runner(
                workers -> new Surroundings(data, web, known, filesAddress, workers, outside::sourceOf),
                runs,
                timeout,
                new Alerts(data, web, settings)::failed);
        schedules = new Schedules(data.clock(), data.store()::claim);
        Future<?> unused = ticker.scheduleWithFixedDelay(
                this::startDueRuns, TICK_IN_MILLISECONDS, TICK_IN_MILLISECONDS, TimeUnit.MILLISECONDS);
        changeTriggers = new ChangeTriggers(runner, data.records(), filesAddress);
        data.store().react(changeTriggers);
    }

    /**
     * Takes a project's server components in place of the present ones. Runs that are under way go on as they were.
     *
     * @return what keeps some of them from running, in words
     */
    public synchronized List<String> deploy(ProjectPorts ports) {
        Deployment next = new Deployment(ports);
        // From now on they are hidden, also in runs that get them by another way.
        next.secretNames().forEach(secrets::find);
        deployment = Optional.of(next);
        changeTriggers.follow(next);
        if (next.nodes().anyMatch(NodePlan::hasScripts)) {
            runner.warmUpScripts();
        }
        if (!next.entries().isEmpty()
                && !OutsideBackends.of(ports.project()).all().isEmpty()) {
            adapters.warmUp();
        }
        Stream<String> faults = next.program().components().stream()
                .flatMap(component -> component.faults().stream()
                        .map(fault -> Component.workflowName(component.name()) + ": " + fault.message()));
        return Stream.concat(faults, schedules.follow(next).stream()).toList();
    }

    /** Makes the next run read a secret anew. */
    public void secretChanged(String name) {
        secrets.forget(name);
    }

    /** How many runs have ended in each way since the start. */
    public Map<RunStatus, Long> endedRuns() {
        return runner.endedRuns();
    }

    public int activeRuns() {
        return runner.activeRuns();
    }

    /** For a backend that is about to stop. Where servers share a database, the others also take over its triggers. */
    public void stopSchedules() {
        ticker.shutdown();
        changeTriggers.retire();
    }

    public History history() {
        return history;
    }

    public Optional<Deployment> deployment() {
        return deployment;
    }

    /** Fires a trigger with test data, in the form that the history shows as a run's input. No login or signature is asked for. */
    public Runner.Started runNow(String component, String triggerNode, JsonNode input) {
        Deployment present = deployment.orElseThrow(() -> Reason.NOT_FOUND.because("The backend has no workflows."));
        Entry entry = present.entries().stream()
                .filter(known -> known.component().name().equals(component)
                        && known.node().id().equals(triggerNode))
                .findFirst()
                .orElseThrow(() -> Reason.NOT_FOUND.because("The workflow “%s” does not have that trigger any more."
                        .formatted(Component.workflowName(component))));
        return runner.runLater(
                present,
                new Launch(
                        component,
                        triggerNode,
                        TriggerKind.MANUAL,
                        input,
                        0,
                        entry.kind() == TriggerKind.REQUEST || entry.kind() == TriggerKind.WEBHOOK));
    }

    /** Runs the present version with the input of an earlier run. */
    public Runner.Started runAgain(RunDetail earlier) {
        if (!earlier.isInputWhole()) {
            throw Reason.INVALID_REQUEST.because(
                    "The history has only a part of that run's input, as it was large or held a password.");
        }
        return runNow(earlier.summary().workflow(), earlier.triggerNode(), earlier.input());
    }

    Runner runner() {
        return runner;
    }

    Secrets secrets() {
        return secrets;
    }

    Clock clock() {
        return data.clock();
    }

    void startDueRuns() {
        deployment.ifPresent(present -> schedules.takeDue().forEach(launch -> runner.runLater(present, launch)));
    }

    @Override
    public void close() {
        stopSchedules();
        changeTriggers.stop();
        runner.close();
        adapters.close();
        history.close();
    }
}
