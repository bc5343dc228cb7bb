package dev.soba.core.catalogue;

import java.util.Locale;

/** What a project can be exported as. */
public enum Target {
    WEB,
    EXTENSION;

    /** The name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
