package dev.soba.backend.refusal;

/** A request broke a rule and changed nothing. The message tells its sender which. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    RefusedException(Reason reason, String message) {
        super(message);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    /** The same refusal, with the place of its cause in front. */
    public RefusedException at(String place) {
        return new RefusedException(reason, place + ": " + getMessage());
    }
}
