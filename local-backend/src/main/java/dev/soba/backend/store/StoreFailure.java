package dev.soba.backend.store;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The database or the disk could not do what a valid request asked. Unless the message says so, nothing was changed. */
public final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean diskFull;
    private final boolean passing;

    public StoreFailure(Exception cause, boolean diskFull) {
        super(
                diskFull
                        ? "The backend's disk is full, so nothing was saved. Free some space and try again."
                        : "The backend's storage failed: " + cause.getMessage(),
                cause);
        this.diskFull = diskFull;
        passing = false;
    }

    private StoreFailure(String message, @Nullable Exception cause) {
        super(message, cause);
        diskFull = false;
        passing = true;
    }

    /** The database is away or busy, and the same request may work later. */
    public static StoreFailure passing(String message, @Nullable Exception cause) {
        return new StoreFailure(message, cause);
    }

    /** Java gives no code for a full disk, only the system's words. */
    public static StoreFailure of(IOException cause) {
        String message = String.valueOf(cause.getMessage());
        return new StoreFailure(
                cause,
                message.contains("No space left") || message.contains("not enough space") || message.contains("quota"));
    }

    public boolean isDiskFull() {
        return diskFull;
    }

    public boolean isPassing() {
        return passing;
    }
}
