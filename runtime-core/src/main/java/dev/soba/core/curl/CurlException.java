package dev.soba.core.curl;

/** Says, in words for the user, why a pasted command cannot be used. */
public final class CurlException extends Exception {
    private static final long serialVersionUID = 1;

    CurlException(String message) {
        super(message);
    }
}
