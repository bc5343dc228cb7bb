package dev.soba.app.canvas.layout;

import dev.soba.core.edit.Arrange;
import dev.soba.core.project.Position;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Things that move as one: a tree of nodes, or a frame with all that it holds.
 *
 * @param nodes those without a parent, and where they are
 * @param frames by index
 */
public record Block(Rectangle2D bounds, Map<String, Position> nodes, Map<Integer, Position> frames) {
    public Block shifted(Point2D offset) {
        return new Block(Areas.shifted(bounds, offset), shifted(nodes, offset), shifted(frames, offset));
    }

    public Block at(double x, double y) {
        return shifted(new Point2D(x - bounds.getMinX(), y - bounds.getMinY()));
    }

    public static Block joined(Collection<Block> blocks) {
        Block all = new Block(Areas.union(blocks.stream().map(Block::bounds)), new HashMap<>(), new HashMap<>());
        for (Block block : blocks) {
            all.nodes.putAll(block.nodes);
            all.frames.putAll(block.frames);
        }
        return all;
    }

    /** The edit that puts its parts where this says they are. */
    public Arrange placing(String label, String component) {
        return new Arrange(label, component, nodes, frames);
    }

    private static <K> Map<K, Position> shifted(Map<K, Position> positions, Point2D offset) {
        return positions.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().plus(offset.getX(), offset.getY())));
    }
}
