package dev.soba.backend.history;

/** How far a run has come. */
public enum RunStatus {
    RUNNING,
    SUCCESS,
    ERROR,
    /** The backend stopped or crashed under it. */
    INTERRUPTED
}
