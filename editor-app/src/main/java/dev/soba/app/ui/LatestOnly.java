package dev.soba.app.ui;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one piece of background work at a time. However often it is asked meanwhile, one more run follows. */
public final class LatestOnly<T> {
    private final Background background;
    private final Supplier<Callable<T>> prepare;
    private final Consumer<T> onSuccess;
    private final Consumer<String> onFailure;
    private boolean running;
    private boolean outdated;

    /** Calls {@code prepare} on the JavaFX thread, so that it can take the present state along. */
    public LatestOnly(
            Background background, Supplier<Callable<T>> prepare, Consumer<T> onSuccess, Consumer<String> onFailure) {
        this.background = background;
        this.prepare = prepare;
        this.onSuccess = onSuccess;
        this.onFailure = onFailure;
    }

    public void request() {
        outdated = running;
        if (!running) {
            running = true;
            background.run(prepare.get(), onSuccess.andThen(result -> finish()), onFailure.andThen(cause -> finish()));
        }
    }

    private void finish() {
        running = false;
        if (outdated) {
            request();
        }
    }
}
