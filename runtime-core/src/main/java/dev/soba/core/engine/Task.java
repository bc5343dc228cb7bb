package dev.soba.core.engine;

/** Work of a node that ends later. Until then it holds the flow in which it began. */
public final class Task {
    final RunningNode node;
    final Flow flow;

    /** Whether the task only lets time pass, by the user's wish. */
    final boolean rests;

    private final Step step;
    private Runnable onCancel = () -> {};
    private boolean open = true;

    Task(RunningNode node, Step step, boolean rests) {
        this.node = node;
        this.step = step;
        this.rests = rests;
        flow = node.run.flow;
        flow.hold();
        step.openTasks++;
        node.run.opened(this);
    }

    public Task onCancel(Runnable action) {
        onCancel = action;
        return this;
    }

    /** Ends the task from any thread. */
    public void resume(Runnable action) {
        node.run.host().post(() -> finish(action));
    }

    /** Ends the task on the run's own thread. The action is left out if the task was cancelled. */
    public void finish(Runnable action) {
        if (open) {
            Flow before = node.run.flow;
            node.run.flow = flow;
            close(true);
            node.resumeIn(step, action);
            node.run.flow = before;
        }
    }

    public boolean isOver() {
        return !open;
    }

    public void cancel() {
        if (open) {
            close(false);
            onCancel.run();
        }
    }

    private void close(boolean completed) {
        open = false;
        step.endTask(completed);
        node.run.closed(this);
        flow.release();
    }
}
