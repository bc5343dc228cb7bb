package dev.soba.app.canvas.layout;

import dev.soba.core.project.Frame;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Position;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what belongs together when things are moved. */
public record Blocks(GraphLayout layout) {
    public Block of(Card root) {
        return new Block(
                layout.boundsOfTree(root), Map.of(root.id(), root.node().position()), Map.of());
    }

    /** A frame holds the frames that lie wholly inside it, and the trees whose top node has its middle there. */
    public Block of(FrameBox box) {
        Graph graph = layout.graph();
        List<Block> parts = new ArrayList<>(List.of(ownPartOf(box)));
        if (box.card().isEmpty()) {
            layout.cardsIn(box.bounds()).stream()
                    .filter(card ->
                            graph.parentOf(card.id()).isEmpty() && box.bounds().contains(Areas.centre(card.bounds())))
                    .forEach(card -> parts.add(of(card)));
            layout.frames().stream()
                    .filter(other -> box.bounds().contains(other.bounds())
                            && !other.bounds().equals(box.bounds()))
                    .forEach(other -> parts.add(ownPartOf(other)));
        }
        Block all = Block.joined(parts);
        return new Block(box.bounds(), all.nodes(), all.frames());
    }

    /** The trees that some nodes are in. A frame takes the place of its trees if they are all there, and are not alone. */
    public List<Block> around(Set<String> nodeIds) {
        List<Card> roots = layout.graph().roots().stream()
                .filter(root -> root.subtree().anyMatch(node -> nodeIds.contains(node.id())))
                .flatMap(root -> layout.card(root.id()).stream())
                .toList();
        Set<String> chosen = roots.stream().map(Card::id).collect(Collectors.toSet());
        return outermost(roots, frame -> {
            Set<String> held = frame.nodes().keySet();
            return !held.isEmpty() && held.size() < chosen.size() && chosen.containsAll(held);
        });
    }

    /** The trees and frames that a frame holds directly. */
    public List<Block> within(FrameBox box) {
        Block all = of(box);
        List<Card> roots = layout.cards().stream()
                .filter(card -> all.nodes().containsKey(card.id()))
                .toList();
        return outermost(
                roots,
                frame -> !frame.frames().containsKey(box.index())
                        && all.frames().keySet().containsAll(frame.frames().keySet()));
    }

    public List<Block> all() {
        return outermost(
                layout.graph().roots().stream()
                        .flatMap(root -> layout.card(root.id()).stream())
                        .toList(),
                frame -> true);
    }

    private List<Block> outermost(List<Card> roots, Predicate<Block> takesFrame) {
        List<Block> blocks = new ArrayList<>();
        Set<Object> taken = new HashSet<>();
        layout.frames().stream()
                .sorted(Comparator.comparingDouble(
                        box -> -box.bounds().getWidth() * box.bounds().getHeight()))
                .map(this::of)
                .filter(takesFrame)
                .forEachOrdered(frame -> {
                    if (Collections.disjoint(taken, frame.frames().keySet())
                            && Collections.disjoint(taken, frame.nodes().keySet())) {
                        blocks.add(frame);
                        taken.addAll(frame.frames().keySet());
                        taken.addAll(frame.nodes().keySet());
                    }
                });
        roots.stream().filter(root -> !taken.contains(root.id())).map(this::of).forEach(blocks::add);
        return blocks;
    }

    /** A frame with what it hides. */
    private Block ownPartOf(FrameBox box) {
        Graph graph = layout.graph();
        Set<String> hidden = Set.copyOf(box.frame().hiddenIds());
        Map<String, Position> nodes = new HashMap<>();
        Map<Integer, Position> frames =
                new HashMap<>(Map.of(box.index(), box.frame().position()));
        if (!hidden.isEmpty()) {
            graph.roots().stream()
                    .filter(root -> hidden.contains(root.id()))
                    .forEach(root -> nodes.put(root.id(), root.position()));
            List<Frame> all = graph.frames();
            IntStream.range(0, all.size())
                    .filter(index -> hidden.contains(all.get(index).id()))
                    .forEach(index -> frames.put(index, all.get(index).position()));
        }
        return new Block(box.bounds(), nodes, frames);
    }
}
