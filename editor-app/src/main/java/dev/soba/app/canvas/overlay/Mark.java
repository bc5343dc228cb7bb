package dev.soba.app.canvas.overlay;

import org.kordamp.ikonli.Ikon;

/** Something painted on a node. Colours are design tokens. */
public sealed interface Mark {
    /** An outline, which shows at any zoom. Those of several overlays lie around each other. */
    record Ring(String color) implements Mark {}

    /**
     * A tag on the node's top edge, in a row with those of other overlays.
     *
     * @param hint shows while the pointer rests on it
     * @param action what a click does after selecting the node
     */
    record Badge(String color, Ikon icon, String text, String hint, Runnable action) implements Mark {
        public Badge(String color, Ikon icon, String text) {
            this(color, icon, text, "", () -> {});
        }
    }

    /** Fades the node into the background. */
    record Veil() implements Mark {}
}
