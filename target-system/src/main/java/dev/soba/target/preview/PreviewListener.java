package dev.soba.target.preview;

import java.util.List;

/** Hears from the pages of a preview, on one of the server's threads. */
@FunctionalInterface
public interface PreviewListener {
    /** Gives all errors that stand now, in any open page. One goes when its node is edited or runs well. */
    void errorsChanged(List<ScriptError> errors);

    default void wiresReported(WireWatch.Report report) {}
}
