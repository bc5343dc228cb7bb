package dev.soba.app.canvas.gesture;

import dev.soba.app.canvas.layout.Card;
import dev.soba.app.canvas.layout.GraphLayout;
import dev.soba.core.catalogue.NodeType.Trait;
import dev.soba.core.edit.Slot;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/**
 * Where dragged visual nodes would go in a tree.
 *
 * @param marker the left end of the line that shows the place
 */
public record DropPlace(Slot slot, Point2D marker) {
    private static final double EDGE = 9;
    private static final double HALF_GAP = Card.CHILD_GAP / 2;

    /** The middle of a container means inside it, last. Its edges, and the halves of other cards, mean beside it. */
    public static Optional<DropPlace> at(Point2D pointer, GraphLayout layout, Graph graph, Set<String> carried) {
        return layout.cardNear(pointer, HALF_GAP + 1, card -> !carried.contains(card.id()))
                .flatMap(card -> beside(card, pointer.getY(), layout, graph, carried));
    }

    private static Optional<DropPlace> beside(
            Card card, double y, GraphLayout layout, Graph graph, Set<String> carried) {
        Rectangle2D bounds = card.bounds();
        double treeBottom = layout.boundsOfTree(card).getMaxY() + HALF_GAP;
        boolean container = Optional.ofNullable(card.face().type())
                .filter(type -> type.is(Trait.HAS_CHILDREN))
                .isPresent();
        double edge = container ? EDGE : bounds.getHeight() / 2;
        boolean atTop = y < bounds.getMinY() + edge;
        boolean atBottom = !atTop && y >= bounds.getMaxY() - edge;
        double indented = bounds.getMinX() + Card.CHILD_INDENT;
        if (container && atBottom && !card.node().children().isEmpty()) {
            return Optional.of(
                    new DropPlace(new Slot(card.id(), 0), new Point2D(indented, bounds.getMaxY() + HALF_GAP)));
        }
        Node parent = graph.parentOf(card.id()).orElse(null);
        if (parent != null && (atTop || atBottom)) {
            List<String> staying = parent.children().stream()
                    .map(Node::id)
                    .filter(id -> !carried.contains(id))
                    .toList();
            Slot slot = new Slot(parent.id(), staying.indexOf(card.id()) + (atTop ? 0 : 1));
            return Optional.of(new DropPlace(
                    slot, new Point2D(bounds.getMinX(), atTop ? bounds.getMinY() - HALF_GAP : treeBottom)));
        }
        return container
                ? Optional.of(new DropPlace(Slot.lastIn(card.id()), new Point2D(indented, treeBottom)))
                : Optional.empty();
    }
}
