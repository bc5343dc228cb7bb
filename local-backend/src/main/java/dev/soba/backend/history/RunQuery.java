package dev.soba.backend.history;

import java.util.Optional;

/**
 * Which runs to list, newest first.
 *
 * @param workflow a component's full name
 * @param from the lowest id; see {@link RunSummary#idAt}
 * @param before the id above the highest, such as that of the last run of the page before
 */
public record RunQuery(Optional<String> workflow, Optional<RunStatus> status, long from, long before) {
    public static final RunQuery ALL = new RunQuery(Optional.empty(), Optional.empty(), 0, Long.MAX_VALUE);

    public static RunQuery only(long id) {
        return ALL.between(id, id + 1);
    }

    public RunQuery between(long newFrom, long newBefore) {
        return new RunQuery(workflow, status, newFrom, newBefore);
    }
}
