package dev.soba.app.canvas.overlay;

import org.kordamp.ikonli.Ikon;

/** Something painted on a node. Colours are design tokens. */
public sealed interface Mark {
    /** An outline, which shows at any zoom. */
    record Ring(String color) implements Mark {}

    /** A tag on the node's top edge, in a row with those of other overlays. A click on it selects the node. */
    record Badge(String color, Ikon icon, String text) implements Mark {}

    /** Fades the node into the background. */
    record Veil() implements Mark {}
}
