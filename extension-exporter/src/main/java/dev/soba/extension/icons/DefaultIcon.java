package dev.soba.extension.icons;

import java.io.IOException;
import java.util.List;

/**
 * Two wired nodes on a rounded tile, in colours that follow from the extension's name. Each shape is a function that
 * gives a point's distance from its edge, negative inside, on a tile from -1 to 1. That draws smoothly at any size.
 */
public final class DefaultIcon {
    public static final List<Integer> SIZES = List.of(16, 32, 48, 128);

    private static final List<Gradient> GRADIENTS = List.of(
            new Gradient(0x8B7CFF, 0x4B3FD8),
            new Gradient(0x38BDF8, 0x1D5FE0),
            new Gradient(0x34D399, 0x0B8A72),
            new Gradient(0xFBA94C, 0xE5482F),
            new Gradient(0xFB7FB5, 0xC4247F),
            new Gradient(0xC084FC, 0x7425D0));
    private static final int WHITE = 0xFFFFFF;
    /** The store asks that the largest icon keeps an eighth clear on each side. */
    private static final int STORE_SIZE = 128;

    private static final double CORNER = 0.46;
    private static final double NODE_X = 0.48;
    private static final double NODE_Y = 0.3;
    private static final double NODE_RADIUS = 0.21;
    private static final double WIRE_RADIUS = 0.075;

    private final Gradient gradient;

    private record Gradient(int from, int to) {}

    public DefaultIcon(String extensionName) {
        gradient = GRADIENTS.get(Math.floorMod(extensionName.hashCode(), GRADIENTS.size()));
    }

    public byte[] png(int size) throws IOException {
        double pixel = 2.0 / (size == STORE_SIZE ? size * 0.75 : size);
        double middle = (size - 1) / 2.0;
        return Png.encode(size, (column, row) -> {
            double x = (column - middle) * pixel;
            double y = (row - middle) * pixel;
            int ground = mix(gradient.from(), gradient.to(), clamp((x + y + 2) / 4));
            int color = mix(ground, WHITE, clamp(0.5 - emblem(x, y) / pixel));
            return (color << 8) | (int) Math.round(255 * clamp(0.5 - tile(x, y) / pixel));
        });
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

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 0xFF) * (1 - share) + ((to >> shift) & 0xFF) * share) << shift;
        }
        return mixed;
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
