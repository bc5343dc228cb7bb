package dev.soba.backend.workflow.run;

import dev.soba.backend.history.RunStatus;

/** Why a run is ended from outside, and the HTTP status that its caller gets. */
record Stop(RunStatus status, int httpStatus, String cause) {
    static Stop failing(int httpStatus, String cause) {
        return new Stop(RunStatus.ERROR, httpStatus, cause);
    }
}
