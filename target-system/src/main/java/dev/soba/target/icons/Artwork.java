package dev.soba.target.icons;

import java.util.function.IntBinaryOperator;

/** What an icon shows. It gives the colour at each column and row as 0xRRGGBBAA, and takes a share of the side. */
interface Artwork {
    int WHITE = 0xFFFFFF;
    int OPAQUE = 0xFF;

    /** In its own shape, on a clear ground. */
    IntBinaryOperator outlined(int size, double share);

    /** On a ground that fills the square, for a system that cuts the shape itself. */
    IntBinaryOperator filling(int size, double share);

    /** Takes and gives 0xRRGGBB. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 0xFF) * (1 - share) + ((to >> shift) & 0xFF) * share) << shift;
        }
        return mixed;
    }
}
