package dev.soba.core.engine;

import dev.soba.core.engine.values.Models;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One running workflow, with its own Objects. Its host calls {@link #frame} while it {@link #isBusy}. */
public final class Run {
    public static final int MOST_STEPS = 500_000;
    private static final int PASSES_PER_FRAME = 10;

    final Trace trace;
    Flow flow;

    /** Counts the frames. Cycle limits apply within one. */
    int epoch;

    private final Program program;
    private final Host host;
    private final Models models = new Models();
    private final Flow root;
    private final Set<Task> tasks = new LinkedHashSet<>();
    private final Map<RunningNode, Failure> failures = new LinkedHashMap<>();
    private List<RunningNode> dirty = new ArrayList<>();
    private final Deque<Runnable> frameStarts = new ArrayDeque<>();
    private final Deque<Flow> idle = new ArrayDeque<>();
    private Consumer<Failure> onFailure = failure -> {};
    private int steps;
    private int working;
    private boolean finished;
    private @Nullable Failure abortion;

    public Run(Program program, Host host, Trace trace) {
        this.program = program;
        this.host = host;
        this.trace = trace;
        root = new Flow(this, null, () -> finished = true, failure -> {});
        flow = root;
    }

    /** Makes the outermost instance. The run is finished once nothing is left to do. */
    public Instance start(String component) {
        root.hold();
        Instance instance = Instance.outermost(this, component);
        root.release();
        return instance;
    }

    /** Starts an instance whose inputs come from outside, so that the run never finishes. It reports each uncaught failure. */
    public Instance startOpen(String component, Consumer<Failure> listener) {
        onFailure = listener;
        root.hold();
        return Instance.outermost(this, component);
    }

    public Program program() {
        return program;
    }

    public Host host() {
        return host;
    }

    public Models models() {
        return models;
    }

    public boolean isBusy() {
        return abortion == null && !(dirty.isEmpty() && frameStarts.isEmpty() && idle.isEmpty());
    }

    public boolean isFinished() {
        return finished || abortion != null;
    }

    /** Whether all that is left is waiting that the user has asked for. */
    public boolean isResting() {
        return working == 0 && !tasks.isEmpty() && !isBusy();
    }

    /** What ended the run, else the first failure that nothing has caught or made good. */
    public Optional<Failure> failure() {
        return Optional.ofNullable(abortion).or(() -> failures.values().stream().findFirst());
    }

    public int stepCount() {
        return steps;
    }

    public void frame() {
        for (int count = frameStarts.size(); count > 0; count--) {
            frameStarts.pop().run();
        }
        epoch++;
        for (int pass = 0; pass < PASSES_PER_FRAME && !dirty.isEmpty() && abortion == null; pass++) {
            List<RunningNode> nodes = dirty;
            dirty = new ArrayList<>();
            nodes.forEach(RunningNode::update);
        }
        trace.writeOutputs();
        for (int count = idle.size(); count > 0 && abortion == null; count--) {
            idle.pop().endIfIdle();
        }
    }

    /** Ends the run at once. The first cause stands. */
    public void abort(Failure failure) {
        if (abortion == null) {
            abortion = failure;
        }
    }

    /** Lets go of the timers and requests that are left. */
    public void close() {
        List.copyOf(tasks).forEach(Task::cancel);
    }

    boolean isAborted() {
        return abortion != null;
    }

    void countStep() {
        if (++steps > MOST_STEPS) {
            abort(Failure.ofRun(String.format(
                    Locale.ENGLISH,
                    "The run took more than the limit of %,d steps. Look for a loop that never ends.",
                    MOST_STEPS)));
        }
    }

    void schedule(RunningNode node) {
        dirty.add(node);
    }

    void nextFrame(Runnable action) {
        frameStarts.add(action);
    }

    void noteIdle(Flow done) {
        idle.add(done);
    }

    void opened(Task task) {
        tasks.add(task);
        working += task.rests ? 0 : 1;
    }

    void closed(Task task) {
        tasks.remove(task);
        working -= task.rests ? 0 : 1;
    }

    void dropCancelledTasks() {
        tasks.stream().filter(task -> task.flow.isCancelled()).toList().forEach(Task::cancel);
    }

    boolean isInOutermostFlow() {
        return flow.equals(root);
    }

    void failed(RunningNode node, Failure failure) {
        if (isInOutermostFlow()) {
            failures.put(node, failure);
            onFailure.accept(failure);
        } else {
            flow.fail(failure);
        }
    }

    void succeeded(RunningNode node) {
        failures.remove(node);
    }
}
