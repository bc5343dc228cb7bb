package dev.soba.backend.store;

/** A request broke a rule and changed nothing. The message tells its sender which. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String message) {
        super(message);
    }
}
