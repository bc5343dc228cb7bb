package dev.soba.core.merge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the nodes that one side deleted and the other worked on, and takes them back so that both outcomes stay possible. */
final class Deletions {
    private final FlatGraph base;
    private final FlatGraph deleter;
    private final FlatGraph keeper;

    Deletions(Sides<FlatGraph> graphs, Side deleting) {
        base = graphs.base();
        deleter = graphs.of(deleting);
        keeper = graphs.of(deleting.other());
    }

    /** By the outermost deleted node, all the nodes that go if the deletion stands. */
    Map<String, List<String>> disputed() {
        Set<String> touched = new LinkedHashSet<>();
        for (String key : keeper.nodes.keySet()) {
            boolean isPlaced = !base.has(key) || !base.parentOf(key).equals(keeper.parentOf(key));
            if (isPlaced) {
                touched.add(keeper.parentOf(key));
            }
            if (isDeleted(key) && (isPlaced || isChanged(key))) {
                touched.add(key);
            }
        }
        keeper.wires.forEach((key, wire) -> {
            if (!base.wires.containsKey(key)) {
                touched.addAll(List.of(wire.fromId(), wire.toId()));
            }
        });
        Map<String, List<String>> disputes = new LinkedHashMap<>();
        touched.stream()
                .filter(this::isDeleted)
                .forEach(key -> disputes.computeIfAbsent(
                        outermost(key), top -> within(top).toList()));
        return disputes;
    }

    /** Gives the deleting side the nodes back as they were, with their wires. */
    void undo(Collection<List<String>> disputes) {
        Set<String> restored =
                disputes.stream().flatMap(List::stream).filter(this::isDeleted).collect(Collectors.toSet());
        restored.forEach(key -> deleter.restore(key, base));
        base.wires.forEach((key, wire) -> {
            if ((restored.contains(wire.fromId()) || restored.contains(wire.toId()))
                    && !isDeleted(wire.fromId())
                    && !isDeleted(wire.toId())) {
                deleter.wires.putIfAbsent(key, wire);
            }
        });
    }

    private boolean isDeleted(String key) {
        return base.has(key) && !deleter.has(key) && keeper.has(key);
    }

    private boolean isChanged(String key) {
        return !base.node(key).equals(keeper.node(key))
                && !Shell.NODE
                        .differences(List.of(), Shell.of(base.node(key)), Shell.of(keeper.node(key)))
                        .isEmpty();
    }

    private String outermost(String key) {
        return isDeleted(keeper.parentOf(key)) ? outermost(keeper.parentOf(key)) : key;
    }

    /** What the deleting side still has stays, wherever the other has put it. */
    private Stream<String> within(String key) {
        return Stream.concat(
                Stream.of(key),
                keeper.childrenOf(key).stream()
                        .filter(child -> !deleter.has(child))
                        .flatMap(this::within));
    }
}
