package dev.soba.core.storage;

import java.io.IOException;

/** The content of a project file is damaged. The message gives the place and the cause in plain words. */
public final class UnreadableProjectException extends IOException {
    private static final long serialVersionUID = 1L;

    UnreadableProjectException(String message) {
        super(message);
    }

    static UnreadableProjectException atLine(long line, String cause) {
        return new UnreadableProjectException("line " + line + ": " + cause);
    }
}
