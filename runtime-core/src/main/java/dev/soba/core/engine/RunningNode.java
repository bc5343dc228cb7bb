package dev.soba.core.engine;

import dev.soba.core.engine.values.JsonValues;
import dev.soba.core.engine.values.NodeFailure;
import dev.soba.core.engine.values.Nothing;
import dev.soba.core.engine.values.Values;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One node of a run: its queues, its rounds and its tasks. Types override the hooks. */
public abstract class RunningNode {
    private static final int RESTARTS_PER_FRAME = 100;
    private static final int SENDS_PER_FRAME = 500;

    protected final Run run;
    protected final NodePlan plan;
    protected final Scope scope;

    /** The latest value that each input took from its queue. */
    final Map<String, Object> inputs = new LinkedHashMap<>();

    private final Map<String, Object> outputs = new HashMap<>();
    private final Map<String, Integer> sends = new HashMap<>();
    private final Inbox inbox = new Inbox();
    private @Nullable Flow deferredIn;
    private @Nullable Step step;
    private int restarts;
    private int epoch = -1;
    private boolean dirty;
    private boolean updating;
    private boolean updated;
    private boolean paused;
    private boolean disposed;

    protected RunningNode(Place place) {
        scope = place.scope;
        plan = place.plan;
        run = scope.run;
    }

    /** Hook: the node is wired and about to have its first update. */
    protected void start() {}

    /** Hook: an input took a value. */
    protected void receive(String port, Object value) {}

    /** Hook: an input turned from falsy to truthy, which is all that a signal is. */
    protected void trigger(String port) {}

    /** Hook: what {@link #defer} asked for, once all inputs of the round are set. */
    protected void act() {}

    /** Hook: let go of listeners and of the instances that this node made. */
    protected void stop() {}

    /** The value that a new wire from an output starts with. */
    protected Object read(String port) {
        return output(port);
    }

    protected final Object output(String port) {
        return outputs.getOrDefault(port, Nothing.UNDEFINED);
    }

    /** Sets what an output has before the node has sent anything. */
    protected final void startWith(String port, Object value) {
        outputs.put(port, value);
    }

    /** What has arrived at an input, or else its default. */
    protected final Object input(String port) {
        Object value = inputs.getOrDefault(port, Nothing.UNDEFINED);
        return value == Nothing.UNDEFINED ? plan.defaults.getOrDefault(port, value) : value;
    }

    /** Also sees a value that is still in the queue. */
    protected final Object latest(String port) {
        return inbox.latest(port).orElseGet(() -> input(port));
    }

    protected final String text(String port) {
        return Values.textOrEmpty(input(port));
    }

    protected final double number(String port) {
        return Values.number(input(port));
    }

    protected final boolean flag(String port) {
        return Values.truthy(input(port));
    }

    /** What has arrived at all inputs with a prefix, by the rest of their names. */
    protected final Map<String, Object> prefixed(String prefix) {
        Map<String, Object> found = new LinkedHashMap<>();
        inputs.forEach((port, value) -> {
            if (port.startsWith(prefix) && value != Nothing.UNDEFINED) {
                found.put(port.substring(prefix.length()), value);
            }
        });
        return found;
    }

    protected final boolean isWired(String input) {
        for (NodePlan.Wire wire : plan.incoming) {
            if (wire.input().equals(input) && scope.nodes.get(wire.from()).drives(wire.output())) {
                return true;
            }
        }
        return false;
    }

    protected final void send(String port, Object value) {
        if (value != Nothing.UNDEFINED) {
            run.trace.sent(step(), port, value);
        }
        forward(port, value);
    }

    /** Adds a value to the history of the present step, without sending it. */
    protected final void show(String name, Object value) {
        run.trace.sent(step(), name, value);
    }

    /** Sends only what differs from the output's last value, and says whether it did. */
    protected final boolean sendChange(String port, Object value) {
        boolean changed = !Values.same(output(port), value);
        if (changed) {
            send(port, value);
        }
        return changed;
    }

    protected final void pulse(String port) {
        run.trace.pulsed(step(), port);
        if (plan.outgoing.containsKey(port)) {
            forward(port, true);
            forward(port, false);
        }
    }

    /** Asks for {@link #act}, once however often it is asked within a round. */
    protected final void defer() {
        Flow flow = deferredIn == null ? run.flow : deferredIn.innermost(run.flow);
        flow.hold();
        if (deferredIn != null) {
            deferredIn.release();
        }
        deferredIn = flow;
        if (!updating) {
            markDirty();
        }
    }

    /** The flow of the value or task that the node is working on. */
    protected final Flow flow() {
        return run.flow;
    }

    protected final void within(Flow flow, Runnable action) {
        Flow before = run.flow;
        run.flow = flow;
        try {
            action.run();
        } finally {
            run.flow = before;
        }
    }

    /** A task that only marks the node as waiting for other nodes. */
    protected final Task idle() {
        return new Task(this, step(), true);
    }

    protected final Task begin() {
        return new Task(this, step(), false);
    }

    protected final Task after(Duration delay, Runnable action) {
        return timed(begin(), delay, action);
    }

    /** A wait that the user has asked for, which does not count as work. */
    protected final Task rest(Duration delay, Runnable action) {
        return timed(idle(), delay, action);
    }

    private Task timed(Task task, Duration delay, Runnable action) {
        return task.onCancel(run.host().after(delay, () -> task.finish(action)));
    }

    /** Goes on when other threads have done their work. Cancelling the task cancels that work. */
    protected final <T> Task await(CompletableFuture<T> work, Consumer<T> onValue, Consumer<String> onFailure) {
        Task task = begin().onCancel(() -> work.cancel(true));
        CompletableFuture<T> unused = work.whenComplete((value, failure) -> task.resume(() -> {
            if (failure == null) {
                onValue.accept(value);
            } else {
                onFailure.accept(describe(failure));
            }
        }));
        return task;
    }

    /** Runs {@code body} in a flow of its own, and goes on when all that follows from it is done, or has failed. */
    protected final void branch(Runnable body, Runnable onDone, Consumer<Failure> onFailure) {
        Task task = idle();
        Flow flow = new Flow(
                run, run.flow, () -> task.finish(onDone), failure -> task.finish(() -> onFailure.accept(failure)));
        flow.hold();
        within(flow, body);
        flow.release();
    }

    /** Tells the nearest Try or Retry, or else the run. */
    protected final void fail(String message) {
        fail(failureOf(message));
    }

    /** Hands on another node's failure. */
    protected final void fail(Failure failure) {
        run.trace.failed(step(), this, failure.message());
        run.failed(this, failure);
    }

    /** Fails, and ends the whole run at once unless a loop, Try or Retry is around. */
    protected final void abort(String message) {
        if (run.isInOutermostFlow()) {
            run.abort(failureOf(message));
        }
        fail(message);
    }

    /** Fails through the outputs Error and Failure. A wire from Failure means that the graph deals with it. */
    protected final void report(String message) {
        if (plan.outgoing.containsKey("failure")) {
            run.trace.failed(step(), this, message);
        } else {
            fail(message);
        }
        send("error", message);
        pulse("failure");
    }

    /** Makes good an earlier failure, such as one from before the node had its inputs. */
    protected final void succeeded() {
        run.succeeded(this);
    }

    protected final String describe(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return cause instanceof NodeFailure
                ? String.valueOf(cause.getMessage())
                : run.host().describe(cause);
    }

    private Failure failureOf(String message) {
        return new Failure(message, scope.plan.name(), plan.id(), plan.label());
    }

    private Step step() {
        if (step == null) {
            run.countStep();
            step = run.trace.begin(this);
        }
        return step;
    }

    Map<String, Object> tracedInputs() {
        Map<String, Object> traced = new LinkedHashMap<>(inputs);
        traced.keySet().removeAll(plan.untraced);
        return traced;
    }

    void resumeIn(Step begun, Runnable action) {
        run.countStep();
        if (!disposed && !run.isAborted()) {
            step = begun;
            guarded(action);
        }
    }

    /** An exception ends only this piece of the node's work. */
    final void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException failure) {
            fail(describe(failure));
        }
    }

    boolean drives(String output) {
        return true;
    }

    final void forward(String port, Object value) {
        outputs.put(port, value);
        List<NodePlan.Wire> wires = plan.outgoing.get(port);
        if (wires == null || value == Nothing.UNDEFINED || disposed) {
            return;
        }
        enterEpoch();
        if (sends.merge(port, 1, Integer::sum) > SENDS_PER_FRAME) {
            pause();
        }
        for (NodePlan.Wire wire : wires) {
            RunningNode receiver = scope.nodes.get(wire.to());
            receiver.deliver(wire, value);
            receiver.markDirty();
        }
    }

    final void deliver(NodePlan.Wire wire, Object value) {
        enqueue(
                wire.input(),
                wire.castsToArray() && value instanceof String text
                        ? JsonValues.parseLiteral(text).orElse(List.of())
                        : value);
    }

    final void enqueue(String port, Object value) {
        inbox.add(new Inbox.Delivery(port, value, run.flow), !updated);
    }

    final void markDirty() {
        if (!dirty && !disposed) {
            dirty = true;
            run.schedule(this);
            markDownstream();
        }
    }

    void markDownstream() {
        markReceivers();
    }

    final void markReceivers() {
        for (int receiver : plan.receivers) {
            scope.nodes.get(receiver).markDirty();
        }
    }

    /** Brings the outputs up to date for a node that they feed. */
    void pull() {
        update();
    }

    void updateFeeders() {
        for (NodePlan.Wire wire : plan.incoming) {
            scope.nodes.get(wire.from()).pull();
        }
    }

    final void update() {
        if (!dirty || updating || disposed) {
            return;
        }
        updating = true;
        enterEpoch();
        while (dirty && mayWork()) {
            updateFeeders();
            dirty = false;
            while ((!inbox.isEmpty() || deferredIn != null) && mayWork()) {
                round();
            }
            if (++restarts > RESTARTS_PER_FRAME) {
                pause();
            }
        }
        dirty = false;
        updating = false;
        updated = true;
    }

    private boolean mayWork() {
        return !paused && !disposed && !run.isAborted();
    }

    private void round() {
        Flow before = run.flow;
        step = null;
        for (Inbox.Delivery delivery : inbox.takeRound()) {
            run.flow = delivery.flow();
            take(delivery.port(), delivery.value());
            delivery.flow().release();
        }
        Flow flow = deferredIn;
        if (flow != null) {
            deferredIn = null;
            run.flow = flow;
            if (!flow.isCancelled()) {
                guarded(this::act);
            }
            flow.release();
        }
        run.flow = before;
    }

    /** The values of a cancelled flow still arrive, but its signals do not fire. */
    private void take(String port, Object value) {
        Object earlier = inputs.put(port, value);
        try {
            receive(port, value);
            if (Values.truthy(value) && (earlier == null || !Values.truthy(earlier)) && !run.flow.isCancelled()) {
                trigger(port);
            }
        } catch (RuntimeException failure) {
            fail(describe(failure));
        }
    }

    private void enterEpoch() {
        if (epoch != run.epoch) {
            epoch = run.epoch;
            restarts = 0;
            sends.clear();
        }
    }

    /** A cycle is spread over frames, so that the rest of the run goes on. */
    private void pause() {
        if (!paused) {
            paused = true;
            run.nextFrame(() -> {
                paused = false;
                markDirty();
            });
        }
    }

    final void dispose() {
        if (!disposed) {
            disposed = true;
            inbox.clear();
            Optional.ofNullable(deferredIn).ifPresent(Flow::release);
            deferredIn = null;
            stop();
        }
    }
}
