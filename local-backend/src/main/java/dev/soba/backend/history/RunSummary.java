package dev.soba.backend.history;

import java.time.Duration;
import java.time.Instant;

/**
 * A line of the history.
 *
 * @param id rises with the start, and tells it in microseconds
 * @param workflow the component's full name
 * @param trigger {@link TriggerKind#MANUAL} also for a test of another trigger
 * @param error empty if there was none
 */
public record RunSummary(
        long id, String workflow, TriggerKind trigger, RunStatus status, Duration duration, String error) {
    public Instant started() {
        return Instant.ofEpochMilli(id / 1000);
    }

    /** The lowest id of the runs that start at a time. */
    public static long idAt(Instant time) {
        return time.toEpochMilli() * 1000;
    }
}
