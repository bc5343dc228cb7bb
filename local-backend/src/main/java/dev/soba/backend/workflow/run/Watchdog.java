package dev.soba.backend.workflow.run;

import dev.soba.backend.workflow.services.Answer;
import dev.soba.core.engine.values.Values;
import java.time.Duration;
import java.util.Collection;

/** Ends the runs that take too much time or memory. */
final class Watchdog {
    private static final long MOST_MEMORY =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);

    private final Duration timeout;
    private long heapBefore = heapInUse();
    private long inspected = System.nanoTime();

    Watchdog(Duration timeout) {
        this.timeout = timeout;
    }

    /** While the script engine starts, the runs that wait for it are not to blame. */
    void inspect(Collection<Execution> runs, boolean scriptsAreWarm) {
        long since = System.nanoTime() - inspected;
        inspected += since;
        for (Execution run : runs) {
            if (!scriptsAreWarm && run.usesScripts()) {
                run.usage().excuse(since);
                run.usage().allocatedAtLastCheck = run.usage().allocatedBytes();
            } else if (run.usage().counted().compareTo(timeout) > 0) {
                run.stop(Stop.failing(
                        Answer.TIMED_OUT,
                        "The run timed out: it took longer than the limit of %s seconds."
                                .formatted(Values.text(timeout.toMillis() / 1000.0))));
            } else if (holdsTooMuch(run.usage())) {
                run.stop(outOfMemory());
            }
            run.noteRunning();
        }
        heapBefore = heapInUse();
    }

    static Stop outOfMemory() {
        return Stop.failing(
                Answer.BROKEN, "The run used more than the limit of %d MB of memory.".formatted(MOST_MEMORY >> 20));
    }

    /**
     * Java tells what a thread has allocated, but not what it still holds. So a run is stopped when it has allocated the
     * limit, and the heap has grown by as much even after a collection.
     */
    private boolean holdsTooMuch(Usage usage) {
        usage.heapAtStart = usage.heapAtStart < 0 ? heapBefore : Math.min(usage.heapAtStart, heapBefore);
        long allocated = usage.allocatedBytes();
        if (allocated < MOST_MEMORY
                || allocated - usage.allocatedAtLastCheck < MOST_MEMORY / 2
                || heapInUse() - usage.heapAtStart < MOST_MEMORY) {
            return false;
        }
        usage.allocatedAtLastCheck = allocated;
        System.gc();
        return heapInUse() - usage.heapAtStart >= MOST_MEMORY;
    }

    private static long heapInUse() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
