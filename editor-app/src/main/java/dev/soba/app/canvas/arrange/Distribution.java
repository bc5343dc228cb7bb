package dev.soba.app.canvas.arrange;

import dev.soba.app.canvas.layout.Block;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Ways to make the gaps between blocks equal. */
public enum Distribution {
    HORIZONTAL("Distribute Horizontally"),
    VERTICAL("Distribute Vertically");

    private static final double SMALLEST_GAP = 16;

    private final String label;

    Distribution(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The first stays, and so does the last unless the blocks would overlap. */
    public List<Block> apply(List<Block> blocks) {
        double free = lengthOf(Block.joined(blocks))
                - blocks.stream().mapToDouble(this::lengthOf).sum();
        double gap = Math.max(SMALLEST_GAP, free / (blocks.size() - 1));
        double next = startOf(Block.joined(blocks));
        List<Block> placed = new ArrayList<>();
        for (Block block : blocks.stream()
                .sorted(Comparator.comparingDouble(this::startOf))
                .toList()) {
            placed.add(
                    this == HORIZONTAL
                            ? block.at(next, block.bounds().getMinY())
                            : block.at(block.bounds().getMinX(), next));
            next += lengthOf(block) + gap;
        }
        return placed;
    }

    private double startOf(Block block) {
        return this == HORIZONTAL ? block.bounds().getMinX() : block.bounds().getMinY();
    }

    private double lengthOf(Block block) {
        return this == HORIZONTAL ? block.bounds().getWidth() : block.bounds().getHeight();
    }
}
