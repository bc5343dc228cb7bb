package dev.soba.app.versioning;

import dev.soba.app.canvas.overlay.Mark;
import dev.soba.app.canvas.overlay.Overlay;
import dev.soba.app.canvas.overlay.WireMark;
import dev.soba.core.merge.ChangeWords;
import dev.soba.core.merge.ComponentChange;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kordamp.ikonli.feather.Feather;

/** The changes of the open component on the canvas: green for added, amber for changed and red for removed. */
final class ChangeOverlay implements Overlay {
    static final String ADDED = "-color-success-fg";
    static final String CHANGED = "-color-warning-fg";
    static final String REMOVED = "-color-danger-fg";

    private final Map<String, List<Mark>> marks = new HashMap<>();
    private final Set<Connection> addedWires;
    private final List<Ghost> ghosts = new ArrayList<>();

    ChangeOverlay(ChangeWords words, ComponentChange change) {
        addedWires = Set.copyOf(change.addedWires());
        change.added().forEach(node -> mark(node.id(), ADDED, Feather.PLUS, "Added", ""));
        change.changed()
                .keySet()
                .forEach(id -> mark(id, CHANGED, Feather.EDIT_2, "Changed", "Changed: " + words.partsOf(change, id)));
        change.regrouped().stream()
                .filter(id -> !marks.containsKey(id))
                .forEach(id -> mark(id, CHANGED, Feather.MOVE, "Rearranged", ""));
        change.before().map(Component::graph).ifPresent(before -> markRemovals(words, change, before));
    }

    @Override
    public List<Mark> marksOn(String nodeId) {
        return marks.getOrDefault(nodeId, List.of());
    }

    @Override
    public List<WireMark> marksOn(Connection wire) {
        return addedWires.contains(wire) ? List.of(new WireMark.Glow(ADDED)) : List.of();
    }

    @Override
    public List<Ghost> ghosts() {
        return ghosts;
    }

    /** A top-level node leaves its outline behind. What had no place of its own is told on the node that held it. */
    private void markRemovals(ChangeWords words, ComponentChange change, Graph before) {
        Map<String, List<String>> losses = new LinkedHashMap<>();
        for (Node node : change.removed()) {
            before.parentOf(node.id())
                    .ifPresentOrElse(
                            parent -> losses.computeIfAbsent(parent.id(), id -> new ArrayList<>())
                                    .add(words.captionOfRemoved(node)),
                            () -> ghosts.add(new Ghost(node.position(), REMOVED, words.captionOfRemoved(node))));
        }
        Graph after = change.after().orElseThrow().graph();
        for (Connection wire : change.removedWires()) {
            String end = after.node(wire.toId()).isPresent() ? wire.toId() : wire.fromId();
            String other = end.equals(wire.toId()) ? wire.fromId() : wire.toId();
            losses.computeIfAbsent(end, id -> new ArrayList<>())
                    .add((end.equals(wire.toId()) ? "a wire from " : "a wire to ")
                            + before.node(other).map(words::captionOfRemoved).orElse("nowhere"));
        }
        losses.forEach((id, lost) ->
                mark(id, REMOVED, Feather.MINUS, String.valueOf(lost.size()), "Removed: " + String.join(", ", lost)));
    }

    private void mark(String nodeId, String color, Feather icon, String text, String hint) {
        List<Mark> all = marks.computeIfAbsent(
                nodeId, id -> new ArrayList<>(color.equals(REMOVED) ? List.of() : List.of(new Mark.Ring(color))));
        all.add(new Mark.Badge(color, icon, text, hint, () -> {}));
    }
}
