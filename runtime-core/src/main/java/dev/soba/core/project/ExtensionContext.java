package dev.soba.core.project;

import java.util.Arrays;
import java.util.Locale;

/** The parts of a browser extension in which a component can run. */
public enum ExtensionContext {
    POPUP("Popup", "the popup"),
    OPTIONS("Options Page", "the options page"),
    BACKGROUND("Background Worker", "the background worker"),
    CONTENT("Content Script", "a content script");

    private final String label;
    private final String inSentence;

    ExtensionContext(String label, String inSentence) {
        this.label = label;
        this.inSentence = inSentence;
    }

    /** The context that a file names, and else the popup. */
    public static ExtensionContext fromId(String id) {
        return Arrays.stream(values())
                .filter(context -> context.id().equalsIgnoreCase(id))
                .findFirst()
                .orElse(POPUP);
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    /** Completes "cannot run in …". */
    public String inSentence() {
        return inSentence;
    }
}
