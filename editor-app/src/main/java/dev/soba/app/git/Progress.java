package dev.soba.app.git;

import org.eclipse.jgit.lib.EmptyProgressMonitor;

/** Follows a transfer, and can stop it from another thread. */
public final class Progress extends EmptyProgressMonitor {
    private final Listener listener;
    private volatile boolean cancelled;
    private String task = "";
    private int total;
    private int done;
    private int percent;

    public interface Listener {
        /** The share is from 0 to 1, or negative if it is not known. */
        void advanced(String task, double share);
    }

    public Progress(Listener listener) {
        this.listener = listener;
    }

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void beginTask(String title, int totalWork) {
        task = title.replaceFirst("^remote: ", "");
        total = totalWork;
        done = 0;
        percent = 0;
        listener.advanced(task, total > 0 ? 0 : -1);
    }

    @Override
    public void update(int completed) {
        done += completed;
        if (total > 0 && 100L * done / total > percent) {
            percent = (int) (100L * done / total);
            listener.advanced(task, percent / 100.0);
        }
    }
}
