package dev.soba.core.catalogue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a project can be made for. */
public enum Target {
    WEB("Web"),
    EXTENSION("Extension"),
    CAPACITOR("Mobile"),
    ELECTRON("Desktop");

    private final String label;

    Target(String label) {
        this.label = label;
    }

    public static Optional<Target> fromId(String id) {
        return Arrays.stream(values())
                .filter(target -> target.id().equalsIgnoreCase(id))
                .findFirst();
    }

    /** The name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }
}
