package dev.soba.core.storage;

import java.io.IOException;
import java.nio.file.Path;

/** A save was refused because it would overwrite what another program wrote. */
public final class ChangedOnDiskException extends IOException {
    private static final long serialVersionUID = 1L;

    ChangedOnDiskException(Path file) {
        super(file + " was changed by another program, so it was not overwritten.");
    }
}
