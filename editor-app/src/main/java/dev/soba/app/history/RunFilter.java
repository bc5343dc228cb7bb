package dev.soba.app.history;

import dev.soba.backend.history.RunQuery;
import dev.soba.backend.history.RunStatus;
import dev.soba.backend.history.RunSummary;
import java.time.Instant;
import java.util.Optional;

/** Which runs the list shows. */
record RunFilter(Optional<String> workflow, Optional<RunStatus> status, Period period) {
    static final RunFilter NONE = new RunFilter(Optional.empty(), Optional.empty(), Period.ANY);

    RunFilter withWorkflow(Optional<String> chosen) {
        return new RunFilter(chosen, status, period);
    }

    RunFilter withStatus(Optional<RunStatus> chosen) {
        return new RunFilter(workflow, chosen, period);
    }

    RunFilter withPeriod(Period chosen) {
        return new RunFilter(workflow, status, chosen);
    }

    RunQuery queryBefore(long id) {
        return new RunQuery(
                workflow,
                status,
                RunSummary.idAt(period.start().apply(Instant.now())),
                Math.min(id, period.end().map(RunSummary::idAt).orElse(id)));
    }
}
