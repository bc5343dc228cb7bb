package dev.soba.app.canvas;

import dev.soba.app.canvas.layout.Areas;
import dev.soba.app.canvas.layout.Block;
import dev.soba.app.canvas.layout.Blocks;
import dev.soba.app.canvas.layout.Card;
import dev.soba.app.session.EditorSession;
import dev.soba.app.session.Selection;
import dev.soba.core.catalogue.NodeType;
import dev.soba.core.edit.Reparent;
import dev.soba.core.edit.Slot;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Point2D;

/** Selects, moves and nests nodes without a pointer. A direction is a vector of length 1. */
record KeyboardViewModel(EditorSession session, CanvasViewModel canvas) {
    private static final double PAN_PIXELS_PER_STEP = 6;

    /** Moves what is selected, or else the view. */
    void nudge(Point2D offset) {
        Selection selection = session.selection();
        Blocks blocks = new Blocks(canvas.layout());
        List<Block> moved = canvas.selectedFrame()
                .map(box -> List.of(blocks.of(box)))
                .orElseGet(() -> canvas.layout().graph().roots().stream()
                        .filter(root -> selection.nodeIds().contains(root.id()))
                        .flatMap(root -> canvas.layout().card(root.id()).stream())
                        .map(blocks::of)
                        .toList());
        if (moved.isEmpty()) {
            canvas.pan(offset.multiply(-PAN_PIXELS_PER_STEP));
        } else {
            session.refine(Block.joined(moved).shifted(offset).placing("Move", selection.component()));
        }
    }

    /** The node after or before the selected one, in reading order. The first is the one in the middle of the view. */
    void selectNext(int direction) {
        List<Card> cards = canvas.layout().cards().stream()
                .sorted(Comparator.comparing(Card::bounds, Areas.READING_ORDER))
                .toList();
        session.selection()
                .onlyNodeId()
                .flatMap(canvas.layout()::card)
                .map(card -> cards.get(Math.floorMod(cards.indexOf(card) + direction, cards.size())))
                .or(this::centralCard)
                .ifPresent(card -> select(card, false));
    }

    /** The nearest node in a direction. One that lies off to the side counts as farther. */
    void selectToward(Point2D direction, boolean extending) {
        Set<String> selected = session.selection().nodeIds();
        canvas.selectedArea()
                .map(Areas::centre)
                .map(from -> {
                    ToDoubleFunction<Card> ahead =
                            card -> Areas.centre(card.bounds()).subtract(from).dotProduct(direction);
                    ToDoubleFunction<Card> aside = card -> Math.abs(Areas.centre(card.bounds())
                            .subtract(from)
                            .crossProduct(direction)
                            .getZ());
                    return canvas.layout().cards().stream()
                            .filter(card ->
                                    !selected.contains(card.id()) && ahead.applyAsDouble(card) > Card.CHILD_INDENT)
                            .min(Comparator.comparingDouble(
                                    card -> ahead.applyAsDouble(card) + 2 * aside.applyAsDouble(card)));
                })
                .orElseGet(this::centralCard)
                .ifPresent(card -> select(card, extending));
    }

    /** Up and down reorder a child, right puts it into the container before it, and left takes it out of its parent. */
    void moveInTree(Point2D direction) {
        session.selectedNode()
                .ifPresent(node -> slotFor(node, direction).ifPresent(slot -> {
                    session.apply(new Reparent(session.selection().component(), Set.of(node.id()), slot));
                    session.reveal(session.selection());
                }));
    }

    private Optional<Slot> slotFor(Node node, Point2D direction) {
        Graph graph = canvas.layout().graph();
        return graph.parentOf(node.id()).flatMap(parent -> {
            int index = parent.children().indexOf(node);
            if (direction.getX() == 0) {
                return Optional.of(new Slot(parent.id(), Math.max(0, index + (int) direction.getY())));
            }
            if (direction.getX() < 0) {
                return graph.parentOf(parent.id())
                        .map(above -> new Slot(above.id(), above.children().indexOf(parent) + 1));
            }
            return parent.children().stream()
                    .limit(index)
                    .reduce((earlier, later) -> later)
                    .filter(before -> session.ports()
                            .typeOf(before)
                            .filter(type -> type.is(NodeType.Trait.HAS_CHILDREN))
                            .isPresent())
                    .map(before -> Slot.lastIn(before.id()));
        });
    }

    private Optional<Card> centralCard() {
        Point2D middle = Areas.centre(canvas.visibleArea());
        return canvas.layout().cards().stream()
                .min(Comparator.comparingDouble(
                        card -> Areas.centre(card.bounds()).distance(middle)));
    }

    private void select(Card card, boolean extending) {
        Set<String> ids = new HashSet<>(extending ? session.selection().nodeIds() : Set.of());
        ids.add(card.id());
        session.reveal(session.selection().withNodes(ids));
    }
}
