package dev.soba.extension;

import java.util.Locale;

/** The browsers whose manifests differ. Chrome's also serves Edge and the others that are built on Chromium. */
public enum Browser {
    CHROME,
    FIREFOX;

    /** The name on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
