package dev.soba.target.icons;

import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * Two wired nodes on a rounded tile, in colours that follow from the app's name. Each shape is a function that
 * gives a point's distance from its edge, negative inside, on a tile from -1 to 1. That draws smoothly at any size.
 */
final class DefaultIcon implements Artwork {

    private static final List<Gradient> GRADIENTS = List.of(
            new Gradient(0x8B7CFF, 0x4B3FD8),
            new Gradient(0x38BDF8, 0x1D5FE0),
            new Gradient(0x34D399, 0x0B8A72),
            new Gradient(0xFBA94C, 0xE5482F),
            new Gradient(0xFB7FB5, 0xC4247F),
            new Gradient(0xC084FC, 0x7425D0));

    private static final double CORNER = 0.46;
    private static final double NODE_X = 0.48;
    private static final double NODE_Y = 0.3;
    private static final double NODE_RADIUS = 0.21;
    private static final double WIRE_RADIUS = 0.075;

    private final Gradient gradient;

    private record Gradient(int from, int to) {}

    DefaultIcon(String appName) {
        gradient = GRADIENTS.get(Math.floorMod(appName.hashCode(), GRADIENTS.size()));
    }

    @Override
    public IntBinaryOperator outlined(int size, double share) {
        return pixels(size, share, true);
    }

    @Override
    public IntBinaryOperator filling(int size, double share) {
        return pixels(size, share, false);
    }

    private IntBinaryOperator pixels(int size, double share, boolean isTile) {
        double pixel = 2.0 / (size * share);
        double middle = (size - 1) / 2.0;
        return (column, row) -> {
            double x = (column - middle) * pixel;
            double y = (row - middle) * pixel;
            int ground = Artwork.mix(gradient.from(), gradient.to(), clamp((x + y + 2) / 4));
            int color = Artwork.mix(ground, WHITE, clamp(0.5 - emblem(x, y) / pixel));
            return (color << 8) | (isTile ? (int) Math.round(OPAQUE * clamp(0.5 - tile(x, y) / pixel)) : OPAQUE);
        };
    }

    private static double tile(double x, double y) {
        return length(Math.max(0, Math.abs(x) - 1 + CORNER), Math.max(0, Math.abs(y) - 1 + CORNER)) - CORNER;
    }

    /** The second half is the first, turned about the centre. */
    private static double emblem(double x, double y) {
        return Math.min(halfEmblem(x, y), halfEmblem(-x, -y));
    }

    /** The upper right node, and a quarter circle from the centre up to it. */
    private static double halfEmblem(double x, double y) {
        double node = length(x - NODE_X, y + NODE_Y) - NODE_RADIUS;
        double wire = x <= NODE_Y && y <= 0 ? Math.abs(length(x - NODE_Y, y) - NODE_Y) : length(x, y);
        return Math.min(node, wire - WIRE_RADIUS);
    }

    private static double length(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
