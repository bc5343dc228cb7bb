package dev.soba.app.canvas.overlay;

import org.kordamp.ikonli.Ikon;

/** Something painted on a wire. Colours are design tokens. */
public sealed interface WireMark {
    /** A band along the wire, which shows at any zoom. Those of several overlays lie around each other. */
    record Glow(String color) implements WireMark {}

    /** A light on its way from the output, at 0, to the input, at 1. */
    record Spark(double progress) implements WireMark {}

    /** A text on the part of the wire that is in view. */
    record Tag(Ikon icon, String text) implements WireMark {}
}
