package dev.soba.backend.store;

/** The database could not do what a valid request asked, as when the disk is full. */
public final class StoreFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoreFailure(Exception cause) {
        super("The database failed: " + cause.getMessage(), cause);
    }
}
