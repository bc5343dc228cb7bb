package dev.soba.core.engine;

import java.time.Clock;
import java.time.Duration;

/** What a run needs from the place where it runs. A run itself is for one thread at a time. */
public interface Host {
    /** Takes an action from any thread, and runs it when the run is free. */
    void post(Runnable action);

    /** Posts the action later, and returns what cancels that. */
    Runnable after(Duration delay, Runnable action);

    Clock clock();

    /** Puts a failure that is no {@link NodeFailure} into words. */
    String describe(Throwable failure);

    /** What this place gives its own node types, such as a database. */
    <T> T service(Class<T> kind);
}
