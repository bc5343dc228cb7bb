package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.FrameBox;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.app.canvas.layout.Wire;
import dev.soba.core.edit.Fragment;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Rectangle2D;

/**
 * What a drag carries.
 *
 * @param tops the cards that were picked up, if it was no frame
 * @param block the frame that was picked up, with what it holds
 * @param cardIds all cards that move
 * @param wires all wires that move
 */
public record Load(List<Card> tops, Optional<Block> block, Set<String> cardIds, List<Wire> wires, Rectangle2D bounds) {
    public static Load of(GraphLayout layout, Set<String> nodeIds) {
        Graph picked = Fragment.of(layout.graph(), nodeIds);
        List<Card> tops = picked.roots().stream()
                .flatMap(node -> layout.card(node.id()).stream())
                .toList();
        Set<String> ids = picked.nodes().stream().map(Node::id).collect(Collectors.toSet());
        return new Load(
                tops,
                Optional.empty(),
                ids,
                wiresOf(layout, ids),
                Areas.union(tops.stream().map(Card::bounds)));
    }

    public static Load of(GraphLayout layout, FrameBox box) {
        Block block = new Blocks(layout).of(box);
        Stream<Card> boxes = layout.frames().stream()
                .filter(other -> block.frames().containsKey(other.index()))
                .flatMap(other -> other.card().stream());
        Set<String> ids = Stream.concat(
                        Fragment.of(layout.graph(), block.nodes().keySet()).nodes().stream()
                                .map(Node::id),
                        boxes.map(Card::id))
                .collect(Collectors.toSet());
        return new Load(List.of(), Optional.of(block), ids, wiresOf(layout, ids), block.bounds());
    }

    public boolean carries(FrameBox box) {
        return block.filter(frame -> frame.frames().containsKey(box.index())).isPresent();
    }

    private static List<Wire> wiresOf(GraphLayout layout, Set<String> ids) {
        return layout.wires().stream()
                .filter(wire ->
                        ids.contains(wire.from().id()) || ids.contains(wire.to().id()))
                .toList();
    }
}
