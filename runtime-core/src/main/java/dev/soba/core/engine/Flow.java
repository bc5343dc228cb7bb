package dev.soba.core.engine;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All the work that follows from one signal. Every queued value and every task holds the flow that caused it, so a
 * loop or a Try knows when its work is done, whatever else the run is doing.
 */
public final class Flow {
    private final Run run;
    private final @Nullable Flow parent;
    private final int depth;
    private final Runnable onDone;
    private final Consumer<Failure> onFailure;
    private int holds;
    private boolean ended;
    private boolean cancelled;

    Flow(Run run, @Nullable Flow parent, Runnable onDone, Consumer<Failure> onFailure) {
        this.run = run;
        this.parent = parent;
        this.onDone = onDone;
        this.onFailure = onFailure;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    /** The innermost flow that both lie in. */
    public Flow sharedWith(Flow other) {
        Flow inner = depth >= other.depth ? this : other;
        return equals(other) || inner.parent == null
                ? this
                : inner.parent.sharedWith(inner.equals(this) ? other : this);
    }

    /** Of two causes of one action, the one that waits for it. */
    Flow innermost(Flow other) {
        return isCancelled() || (other.depth > depth && !other.isCancelled()) ? other : this;
    }

    public boolean isCancelled() {
        return cancelled || (parent != null && parent.isCancelled());
    }

    void hold() {
        holds++;
    }

    void release() {
        if (--holds == 0) {
            run.noteIdle(this);
        }
    }

    void endIfIdle() {
        if (holds == 0 && !ended && !isCancelled()) {
            ended = true;
            onDone.run();
        }
    }

    /** The outermost flow goes on after a failure. Any other drops the rest of its work. */
    void fail(Failure failure) {
        if (parent == null) {
            onFailure.accept(failure);
        } else if (ended) {
            parent.fail(failure);
        } else if (!isCancelled()) {
            cancelled = true;
            run.dropCancelledTasks();
            onFailure.accept(failure);
        }
    }
}
