package dev.soba.backend.workflow.run;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** The time and memory that a run has used. The run's thread writes it, and the watchdog reads it. */
final class Usage {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private final long started = System.nanoTime();
    private long excused;
    private long restingSince;
    private boolean resting;
    private long allocated;
    private long allocatedBefore;
    private long thread = -1;

    /** The heap in use when the watchdog first saw the run. Only the watchdog uses these two. */
    long heapAtStart = -1;

    long allocatedAtLastCheck;

    synchronized void beginWork() {
        if (resting) {
            excused += System.nanoTime() - restingSince;
            resting = false;
        }
        thread = Thread.currentThread().getId();
        allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
    }

    /** A rest does not count against the time limit. */
    synchronized void endWork(boolean rests) {
        allocated = allocatedBytes();
        thread = -1;
        resting = rests;
        restingSince = System.nanoTime();
    }

    synchronized void excuse(long nanos) {
        excused += nanos;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    synchronized Duration counted() {
        return Duration.ofNanos((resting ? restingSince : System.nanoTime()) - started - excused);
    }

    synchronized long allocatedBytes() {
        return allocated + (thread < 0 ? 0 : THREADS.getThreadAllocatedBytes(thread) - allocatedBefore);
    }
}
