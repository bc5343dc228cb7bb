package dev.soba.target.bundle;

import java.io.IOException;

/** An export did not happen, and left nothing behind. The message is for the user. */
public final class ExportException extends IOException {
    private static final long serialVersionUID = 1;

    ExportException(String message) {
        super(message);
    }

    ExportException(String message, Throwable cause) {
        super(message, cause);
    }
}
