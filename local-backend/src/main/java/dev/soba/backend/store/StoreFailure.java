package dev.soba.backend.store;

import java.io.IOException;

/** The database or the disk could not do what a valid request asked. Nothing was changed. */
public final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean diskFull;

    public StoreFailure(Exception cause, boolean diskFull) {
        super(
                diskFull
                        ? "The backend's disk is full, so nothing was saved. Free some space and try again."
                        : "The backend's storage failed: " + cause.getMessage(),
                cause);
        this.diskFull = diskFull;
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
}
