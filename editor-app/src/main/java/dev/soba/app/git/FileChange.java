package dev.soba.app.git;

/** A file beside the project file that differs, by its path in the project's folder. */
public record FileChange(String path, Kind kind) {
    public enum Kind {
        ADDED,
        CHANGED,
        REMOVED
    }
}
