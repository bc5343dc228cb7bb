package dev.soba.app.canvas.arrange;

import dev.soba.app.canvas.layout.Block;
import java.util.List;
import javafx.geometry.Rectangle2D;

/** Ways to line blocks up with the box around them all. */
public enum Alignment {
    LEFT("Align Left", true, 0),
    CENTRE("Align Centres", true, 0.5),
    RIGHT("Align Right", true, 1),
    TOP("Align Top", false, 0),
    MIDDLE("Align Middles", false, 0.5),
    BOTTOM("Align Bottom", false, 1);

    private final String label;
    private final boolean sideways;
    private final double share;

    Alignment(String label, boolean sideways, double share) {
        this.label = label;
        this.sideways = sideways;
        this.share = share;
    }

    public String label() {
        return label;
    }

    public List<Block> apply(List<Block> blocks) {
        Rectangle2D all = Block.joined(blocks).bounds();
        return blocks.stream().map(block -> aligned(block, all)).toList();
    }

    private Block aligned(Block block, Rectangle2D all) {
        Rectangle2D own = block.bounds();
        return sideways
                ? block.at(all.getMinX() + share * (all.getWidth() - own.getWidth()), own.getMinY())
                : block.at(own.getMinX(), all.getMinY() + share * (all.getHeight() - own.getHeight()));
    }
}
