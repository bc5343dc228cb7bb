package dev.soba.app.properties.model;

/** What was typed cannot be used. The message says why, in words fit for the panel. */
public final class InvalidValueException extends Exception {
    private static final long serialVersionUID = 1L;

    InvalidValueException(String reason) {
        super(reason);
    }
}
