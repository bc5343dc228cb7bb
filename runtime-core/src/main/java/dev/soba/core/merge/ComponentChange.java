package dev.soba.core.merge;

import dev.soba.core.json.Fields;
import dev.soba.core.project.Component;
import dev.soba.core.project.Connection;
import dev.soba.core.project.Graph;
import dev.soba.core.project.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How a component differs between two versions. One that was added or removed is compared with an empty one.
 *
 * @param changed by node id, the paths of the values that differ
 * @param regrouped the nodes that have another parent, or whose children have another order
 * @param moved the nodes that only stand elsewhere on the canvas
 * @param others the paths of the component's own values that differ, its frames among them
 */
public record ComponentChange(
        Optional<Component> before,
        Optional<Component> after,
        List<Node> added,
        List<Node> removed,
        Map<String, List<List<String>>> changed,
        Set<String> regrouped,
        Set<String> moved,
        List<Connection> addedWires,
        List<Connection> removedWires,
        List<List<String>> others) {

    static ComponentChange between(Component before, Component after) {
        return between(Optional.of(before), Optional.of(after));
    }

    static ComponentChange between(Optional<Component> before, Optional<Component> after) {
        Component earlier = before.orElse(empty(""));
        Component later = after.orElse(empty(""));
        FlatGraph old = new FlatGraph(earlier.graph());
        FlatGraph now = new FlatGraph(later.graph());
        Map<String, List<List<String>>> changed = new LinkedHashMap<>();
        Set<String> regrouped = new LinkedHashSet<>();
        Set<String> moved = new LinkedHashSet<>();
        now.nodes.forEach((key, node) -> {
            if (!old.has(key)) {
                return;
            }
            Node was = old.node(key);
            List<List<String>> paths =
                    was.equals(node) ? List.of() : Shell.NODE.differences(List.of(), Shell.of(was), Shell.of(node));
            if (!paths.isEmpty()) {
                changed.put(node.id(), paths);
            }
            if (!old.parentOf(key).equals(now.parentOf(key)) || isReordered(old, now, key)) {
                regrouped.add(node.id());
            } else if (!was.position().equals(node.position())) {
                moved.add(node.id());
            }
        });
        List<List<String>> others =
                new ArrayList<>(Shell.COMPONENT.differences(List.of(), Shell.of(earlier), Shell.of(later)));
        if (isReordered(old, now, FlatGraph.TOP)) {
            others.add(List.of("order"));
        }
        return new ComponentChange(
                before,
                after,
                onlyIn(now.nodes, old.nodes),
                onlyIn(old.nodes, now.nodes),
                changed,
                regrouped,
                moved,
                onlyIn(now.wires, old.wires),
                onlyIn(old.wires, now.wires),
                others);
    }

    static Component empty(String name) {
        return new Component(name, new Graph(List.of(), List.of(), Fields.EMPTY), Fields.EMPTY);
    }

    /** The latest that it had. */
    public String name() {
        return after.or(() -> before).orElseThrow().name();
    }

    public boolean isRenamed() {
        return before.isPresent() && !before.get().name().equals(name());
    }

    /** Whether more differs than its name and where things stand on the canvas. */
    boolean isEdited() {
        return !changed.isEmpty()
                || Stream.of(added, removed, regrouped, addedWires, removedWires, others)
                        .anyMatch(some -> !some.isEmpty());
    }

    private static boolean isReordered(FlatGraph old, FlatGraph now, String parent) {
        Predicate<String> stayed =
                key -> old.has(key) && now.has(key) && old.parentOf(key).equals(now.parentOf(key));
        return !old.childrenOf(parent).equals(now.childrenOf(parent))
                && !old.childrenOf(parent).stream()
                        .filter(stayed)
                        .toList()
                        .equals(now.childrenOf(parent).stream().filter(stayed).toList());
    }

    private static <T> List<T> onlyIn(Map<String, T> these, Map<String, T> those) {
        return these.entrySet().stream()
                .filter(entry -> !those.containsKey(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }
}
